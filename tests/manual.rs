//! The manual holds together in the repository, as a book and in rustdoc.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

#[derive(Default)]
struct Page {
    path: PathBuf,
    /// The targets of links and images, but for those on the web.
    links: Vec<String>,
    anchors: Vec<String>,
    /// Each fenced block's language and text.
    blocks: Vec<(String, String)>,
    /// Markdown takes a bare `<name>` for HTML, and shows nothing.
    html: Vec<String>,
}

impl Page {
    fn read(path: &Path) -> Self {
        let markdown = fs::read_to_string(path).unwrap();
        let mut page = Self { path: path.to_owned(), ..Self::default() };
        let (mut text, mut language) = (String::new(), String::new());
        for event in Parser::new_ext(&markdown, Options::ENABLE_TABLES) {
            match event {
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                    page.links.extend((!dest_url.contains("://")).then(|| dest_url.to_string()));
                }
                Event::Start(Tag::Heading { .. }) => text.clear(),
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) => {
                    (text, language) = (String::new(), info.to_string());
                }
                Event::Text(part) | Event::Code(part) => text += &part,
                Event::End(TagEnd::Heading(_)) => page.anchors.push(anchor(&text)),
                Event::End(TagEnd::CodeBlock) => page.blocks.push((language.clone(), text.clone())),
                Event::Html(html) | Event::InlineHtml(html) => page.html.push(html.to_string()),
                _ => {}
            }
        }
        page
    }

    fn leads_somewhere(&self, link: &str) -> bool {
        let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
        let target = if file.is_empty() { &self.path } else { &self.path.with_file_name(file) };
        target.exists()
            && (anchor.is_empty() || Self::read(target).anchors.iter().any(|it| it == anchor))
    }
}

/// What mdBook, rustdoc and the hosts of repositories all make of a heading.
fn anchor(heading: &str) -> String {
    let is_kept = |c: &char| c.is_alphanumeric() || "-_".contains(*c);
    heading.to_lowercase().replace(' ', "-").chars().filter(is_kept).collect()
}

fn chapters() -> impl Iterator<Item = PathBuf> {
    let files = fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path());
    files.filter(|path| path.extension() == Some("md".as_ref()) && !path.ends_with("SUMMARY.md"))
}

fn pages() -> impl Iterator<Item = Page> {
    chapters().chain(["README.md".into()]).map(|path| Page::read(&path))
}

#[track_caller]
fn assert_none(what: &str, faults_of: impl Fn(&Page) -> Vec<&str>) {
    let faults = pages().flat_map(|page| {
        Vec::from_iter(faults_of(&page).iter().map(|it| format!("{}: {it}", page.path.display())))
    });
    let faults = Vec::from_iter(faults);
    assert!(faults.is_empty(), "{what}:\n{}", faults.join("\n"));
}

#[test]
fn the_summary_lists_each_page_once() {
    let summary = Page::read("docs/SUMMARY.md".as_ref());
    let mut listed = Vec::from_iter(summary.links.iter().map(|it| Path::new("docs").join(it)));
    let mut present = Vec::from_iter(chapters());
    listed.sort();
    present.sort();
    assert_eq!(listed, present);
}

#[test]
fn every_link_leads_somewhere() {
    assert_none("broken links", |page| {
        page.links.iter().map(String::as_str).filter(|it| !page.leads_somewhere(it)).collect()
    });
}

#[test]
fn links_that_leave_the_book_are_not_to_markdown() {
    assert_none("mdBook would point these to HTML that it does not write", |page| {
        let links = page.links.iter().map(String::as_str);
        links.filter(|link| link.starts_with("../") && link.contains(".md")).collect()
    });
}

#[test]
fn nothing_is_hidden() {
    assert_none("text that is taken for HTML", |page| page.html.iter().map(|it| &**it).collect());
    assert_none("hidden lines of doctests", |page| {
        let blocks = page.blocks.iter().filter(|(it, _)| it.is_empty() || it.starts_with("rust"));
        let lines = blocks.flat_map(|(_, code)| code.lines());
        lines.filter(|line| line.split_whitespace().next() == Some("#")).collect()
    });
}

#[test]
fn pages_in_rustdoc_link_to_no_file() {
    // The pages that are there only to be tested are indented, in a module.
    let library = fs::read_to_string("src/lib.rs").unwrap();
    let included = library.lines().filter_map(|it| it.strip_prefix("#[doc = include_str!(\"../"));
    let included = Vec::from_iter(included.map(|rest| Path::new(rest.trim_end_matches("\")]"))));
    assert!(included.contains(&Path::new("docs/derive.md")));
    assert_none("links that rustdoc cannot follow", |page| {
        let links = page.links.iter().map(String::as_str);
        links.filter(|link| included.contains(&&*page.path) && !link.starts_with('#')).collect()
    });
}

#[test]
fn the_pieces_of_the_tutorial_are_its_example() {
    let blocks = Page::read("docs/tutorial.md".as_ref()).blocks.into_iter();
    let pieces = blocks.filter(|(language, _)| language == "rust,ignore").map(|(_, code)| code);
    let example = fs::read_to_string("examples/tutorial.rs").unwrap();
    let (_comment, code) = example.split_once("\n\n").unwrap();
    assert_eq!(Vec::from_iter(pieces).join("\n"), code);
}

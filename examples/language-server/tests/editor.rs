//! Plays an editor, over the server's standard input and output.

use std::io::BufReader;
use std::process::{Child, ChildStdout, Command, Stdio};

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, from_value, json};

const URI: &str = "file:///sample";
const ENCODINGS: [&str; 3] = ["utf-8", "utf-16", "utf-32"];

/// A line and a column.
type Place = (usize, usize);

struct Editor {
    server: Child,
    output: BufReader<ChildStdout>,
    capabilities: Value,
    /// The messages that the server has asked to show.
    shown: Vec<Value>,
}

impl Editor {
    fn start(encodings: &[&str], text: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_language-server"));
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        let mut editor = Self { server, output, capabilities: Value::Null, shown: Vec::new() };
        let offer = json!({ "capabilities": { "general": { "positionEncodings": encodings } } });
        editor.capabilities = editor.ask("initialize", offer).unwrap()["capabilities"].take();
        editor.tell("initialized", json!({}));
        editor.open(URI, text);
        editor
    }

    fn send(&mut self, message: Message) {
        message.write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    fn tell(&mut self, method: &str, params: Value) {
        self.send(Notification::new(method.into(), params).into());
    }

    fn ask(&mut self, method: &str, params: Value) -> Result<Value, String> {
        self.send(Request::new(0.into(), method.into(), params).into());
        loop {
            match Message::read(&mut self.output).unwrap().expect("the server has stopped") {
                Message::Response(answer) => {
                    return answer.response_result.map_err(|it| it.message);
                }
                Message::Notification(note) => self.shown.push(note.params["message"].clone()),
                Message::Request(request) => panic!("{request:?}"),
            }
        }
    }

    fn open(&mut self, uri: &str, text: &str) {
        let document = json!({ "uri": uri, "languageId": "sample", "version": 0, "text": text });
        self.tell("textDocument/didOpen", json!({ "textDocument": document }));
    }

    fn change(&mut self, changes: &[Value]) {
        let document = json!({ "uri": URI, "version": 1 });
        let params = json!({ "textDocument": document, "contentChanges": changes });
        self.tell("textDocument/didChange", params);
    }

    /// Each token as `line:column+length colour`.
    fn colours(&mut self, uri: &str, range: Option<Value>) -> Result<Vec<String>, String> {
        let (extent, mut params) = ("full", json!({ "textDocument": { "uri": uri } }));
        let extent = range.map_or(extent, |range| {
            params["range"] = range;
            "range"
        });
        let mut answer = self.ask(&format!("textDocument/semanticTokens/{extent}"), params)?;
        let numbers: Vec<usize> = from_value(answer["data"].take()).unwrap();
        let legend = &self.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"];
        let (mut line, mut column) = (0, 0);
        let tokens = numbers.chunks(5).map(|token| {
            column = token[1] + if token[0] == 0 { column } else { 0 };
            line += token[0];
            format!("{line}:{column}+{} {}", token[2], legend[token[3]].as_str().unwrap())
        });
        Ok(tokens.collect())
    }

    fn all(&mut self) -> String {
        self.colours(URI, None).unwrap().join(", ")
    }

    fn quit(mut self) {
        assert_eq!(self.ask("shutdown", Value::Null), Ok(Value::Null));
        self.tell("exit", Value::Null);
        assert!(self.server.wait().unwrap().success());
    }
}

fn range(start: Place, end: Place) -> Value {
    let [start, end] =
        [start, end].map(|(line, column)| json!({ "line": line, "character": column }));
    json!({ "start": start, "end": end })
}

fn edit(start: Place, end: Place, text: &str) -> Value {
    json!({ "range": range(start, end), "text": text })
}

/// Where `text` ends, counted as the protocol describes it.
fn end_of(text: &str, encoding: &str) -> Place {
    let text = text.replace("\r\n", "\n");
    let last = text.rsplit(['\r', '\n']).next().unwrap();
    let column = match encoding {
        "utf-8" => last.len(),
        "utf-16" => last.encode_utf16().count(),
        _ => last.chars().count(),
    };
    (text.matches(['\r', '\n']).count(), column)
}

#[test]
fn columns_count_the_units_that_were_agreed() {
    for (offer, agreed, expected) in [
        (&["utf-8", "utf-16"][..], "utf-8", "0:0+8 string, 0:9+2 variable"),
        (&[], "utf-16", "0:0+5 string, 0:6+1 variable"),
        (&["utf-32"], "utf-32", "0:0+4 string, 0:5+1 variable"),
    ] {
        let mut editor = Editor::start(offer, "\"é🦀\" ß;");
        assert_eq!(editor.capabilities["positionEncoding"], agreed);
        assert_eq!(editor.all(), expected);
        editor.quit();
    }
}

#[test]
fn a_change_recolours_later_lines() {
    let mut editor = Editor::start(&[], "let x\r\n\n= 1\rif");
    assert_eq!(editor.capabilities["textDocumentSync"]["change"], 2);
    let second_on = "2:0+1 operator, 2:2+1 number, 3:0+2 keyword";
    assert_eq!(editor.all(), format!("0:0+3 keyword, 0:4+1 variable, {second_on}"));
    assert_eq!(editor.colours(URI, Some(range((1, 0), (9, 0)))).unwrap().join(", "), second_on);

    editor.change(&[edit((0, 4), (0, 4), "/*")]);
    assert_eq!(editor.all(), "0:0+3 keyword, 0:4+3 comment, 2:0+3 comment, 3:0+2 comment");
    // The second change counts in the text that the first has left. Column 99 is the line's end.
    editor.change(&[edit((0, 99), (2, 1), "*/"), edit((0, 3), (0, 3), "s")]);
    assert_eq!(editor.all(), "0:0+4 variable, 0:5+5 comment, 0:11+1 number, 1:0+2 keyword");
    editor.change(&[json!({ "text": "2.5" })]);
    assert_eq!(editor.all(), "0:0+3 number");
    editor.quit();
}

#[test]
fn random_changes_give_the_colours_of_a_fresh_text() {
    let pieces = ["/*", "*/", "//", "\"", "\n", "\r\n", "\r", " ", "let", "é", "🦀", "1", ".", "="];
    let mut random = fastrand::Rng::with_seed(1);
    for encoding in ENCODINGS {
        let mut text = "let größe = \"🦀\"; /* 𝔸\r\n */ 1.5\n".repeat(8);
        let mut editor = Editor::start(&[encoding], &text);
        for _ in 0..100 {
            let is_in_line_end = |at| text[..at].ends_with('\r') && text[at..].starts_with('\n');
            let is_place = |&at: &usize| text.is_char_boundary(at) && !is_in_line_end(at);
            let places: Vec<usize> = (0..=text.len()).filter(is_place).collect();
            let later = &places[random.usize(..places.len())..];
            let (start, end) = (later[0], later[random.usize(..later.len().min(4))]);
            let piece = random.choice(pieces).unwrap();

            let [from, to] = [start, end].map(|offset| end_of(&text[..offset], encoding));
            editor.change(&[edit(from, to, piece)]);
            text.replace_range(start..end, piece);
            editor.open("file:///fresh", &text);
            let fresh = editor.colours("file:///fresh", None).unwrap();
            assert_eq!(editor.all(), fresh.join(", "), "{encoding}: {text:?}");
        }
        editor.quit();
    }
}

#[test]
fn mistakes_are_reported_and_the_server_goes_on() {
    let mut editor = Editor::start(&[], "");
    let not_open = Err(format!("{URI} is not open"));
    for (start, end) in [(1, 2), (3, 2)] {
        editor.open(URI, "🦀 x");
        editor.change(&[edit((0, start), (0, end), "")]);
        assert_eq!(editor.colours(URI, None), not_open);
        let cause = "runs backwards or splits a character";
        assert_eq!(editor.shown, [format!("{URI}: the range from 0:{start} to 0:{end} {cause}")]);
        editor.shown.clear();
    }
    assert_eq!(editor.ask("dance", Value::Null), Err("there is no method dance".into()));

    editor.open(URI, "x");
    assert_eq!(editor.all(), "0:0+1 variable");
    editor.tell("textDocument/didClose", json!({ "textDocument": { "uri": URI } }));
    assert_eq!(editor.colours(URI, None), not_open);
    editor.quit();
}

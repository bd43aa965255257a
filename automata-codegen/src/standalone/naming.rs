//! Enums of the user's own names, and the lints that those set off.

use proc_macro2::Ident;

/// The enum `name`, each of whose `variants` is a `kind` of thing.
pub(super) fn enumeration(name: &str, kind: &str, variants: &[Ident]) -> String {
    let lints = naming_lints(name, variants).join(", ");
    let allow = if lints.is_empty() { lints } else { format!("#[allow({lints})]\n") };
    let variant = |name| format!("    /// The {kind} `{name}`.\n    {name},\n");
    let variants: String = variants.iter().map(variant).collect();
    let derive = "#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]";
    format!("{derive}\n{allow}pub enum {name} {{\n{variants}}}\n")
}

/// What the enum `name` must allow. Mostly nothing, so that it compiles under a `forbid` too.
pub(crate) fn naming_lints(name: &str, variants: &[Ident]) -> Vec<&'static str> {
    let variants: Vec<_> =
        variants.iter().map(|variant| variant.to_string().replace("r#", "")).collect();
    let any = |test: fn(&str) -> bool| test(name) || variants.iter().any(|variant| test(variant));
    let is_not_camel = |it: &str| {
        let it = it.trim_matches('_');
        it.starts_with(char::is_lowercase) || it.contains('_')
    };
    let is_acronym = |it: &str| it.len() > 2 && it.bytes().all(|byte| byte.is_ascii_uppercase());
    let all_share = |part: fn(&str) -> &str| {
        variants.iter().all(|it| part(it) != it && part(it) == part(&variants[0]))
    };
    let repeats = variants.len() >= 3
        && (variants.iter().any(|it| it.starts_with(name) || it.ends_with(name))
            || all_share(first_word)
            || all_share(last_word));

    let mut lints = Vec::new();
    lints.extend(any(is_not_camel).then_some("non_camel_case_types"));
    lints.extend(any(is_acronym).then_some("clippy::upper_case_acronyms"));
    lints.extend(repeats.then_some("clippy::enum_variant_names"));
    lints
}

fn first_word(name: &str) -> &str {
    let second = name.char_indices().skip(1).find(|(_, it)| !it.is_lowercase());
    second.map_or(name, |(at, _)| &name[..at])
}

fn last_word(name: &str) -> &str {
    &name[name.rfind(|it: char| !it.is_lowercase()).unwrap_or(0)..]
}

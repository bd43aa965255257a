//! `include_lexer!`. It reads the file itself, since in a function `include!` takes no items.

use std::path::Path;
use std::{env, fs};

use proc_macro2::TokenStream;
use quote::quote;

use crate::attributes::{Report, Text};

/// The items that a build script wrote for the name that `input` gives.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut report = Report::default();
    let name =
        Text::of_tokens(&input, "write the name of the rule file, without `.l`", &mut report);
    let items = name.and_then(|name| {
        let help =
            format!("call `automata_build::compile(\"src/{}.l\")` in `build.rs`", name.regex);
        items_of(&name.regex).map_err(|message| report.error(&input, message, help)).ok()
    });
    items.unwrap_or_else(|| report.into_items())
}

fn items_of(name: &str) -> Result<TokenStream, String> {
    let folder = env::var("OUT_DIR").map_err(|_| "this crate has no build script")?;
    let path = Path::new(&folder).join(format!("{name}.rs")).display().to_string();
    let text = fs::read_to_string(&path).map_err(|error| format!("cannot read {path}: {error}"))?;
    let items: TokenStream = text.parse().map_err(|_| format!("{path} is not Rust"))?;
    // This tells the build that the crate depends on the file.
    Ok(quote!(const _: &[::core::primitive::u8] = ::core::include_bytes!(#path); #items))
}

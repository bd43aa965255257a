use common::write::{self, Derive};

fn main() {
    // A tool may have been installed since.
    println!("cargo::rerun-if-env-changed=PATH");
    write::lexers("logos", |set| Derive::Logos.module(set));
    #[cfg(feature = "everyone")]
    {
        write::lexers("lexgen", write::lexgen::module);
        compile_c("re2c", &[], write::c::re2c);
        compile_c("flex", &["-Cf"], write::c::flex);
    }
}

/// Links the lexers of `tool`, and lists them in `TOOL.rs`: none if it is not installed.
#[cfg(feature = "everyone")]
fn compile_c(tool: &str, flags: &[&str], source: fn(common::rules::RuleSet) -> String) {
    use std::process::Command;

    let is_installed = Command::new(tool).arg("--version").output().is_ok();
    let (mut declarations, mut list) = (String::new(), String::new());
    for set in common::rules::all().filter(|_| is_installed) {
        let function = format!("{tool}_{}", set.name);
        let rules = write::generated_file(&format!("{function}.{tool}"), &source(set));
        let c = rules.with_extension("c");
        let status = Command::new(tool).args(flags).arg("-o").args([&c, &rules]).status();
        assert!(status.is_ok_and(|status| status.success()), "{tool} failed on {rules:?}");
        cc::Build::new().file(c).opt_level(2).debug(false).warnings(false).compile(&function);
        declarations +=
            &format!("fn {function}(_: *mut u8, _: usize, _: *mut common::Token) -> usize;\n");
        list += &format!("({:?}, crate::c::Lexer({function})), ", set.name);
    }
    let list = format!("pub const LEXERS: &[(&str, crate::c::Lexer)] = &[{list}];");
    let text = format!("unsafe extern \"C\" {{\n{declarations}}}\n{list}\n");
    write::generated_file(&format!("{tool}.rs"), &text);
}

use common::write::{self, Derive};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    write::lexers("match", |set| Derive::Match.module(set));
    write::lexers("table", |set| Derive::Table.module(set));
    write::lexers("drop_in", |set| Derive::Logos.module(set));
}

//! What the compiler shows for mistakes. `TRYBUILD=overwrite` rewrites the expected output.

#[test]
fn mistakes_are_explained() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}

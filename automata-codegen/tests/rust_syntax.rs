//! Our reader of Rust's syntax, held to syn.

use automata_codegen::rust_syntax::{
    Attribute, Declaration, Form, Lifetime, Lit, LitValue, MacroCall, Parse, Path, Type, parse,
};
use fastrand::Rng;
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// In a template, `$x` is any template of the row `x`, and `frag(…)` is a fragment of a
/// `macro_rules!`. The first of each row has no `$`.
#[rustfmt::skip]
const GRAMMAR: &[(char, &[&str])] = &[
    ('P', &["a", "r#type", "Self", "::a::b", "crate::A", "A<$T, $T>", "A<$L, B = $T,>", "a::A<{ 1 < 2 }, 3>::B", "A<A<$T>>"]),
    ('L', &["'a", "'static", "frag('b)"]),
    ('B', &["Copy", "$P", "$L + $P", "Fn($T, $T) -> u8", "for<'x> Fn() -> A<$T, $T> + Send"]),
    ('T', &[
        "u8", "$P", "&$T", "&$L mut $T", "*const $T", "[$T]", "[$T; 1 << 2]", "($T, $T)", "($T)", "()", "!", "_",
        "fn($T) -> $T", "for<'x> unsafe extern \"C\" fn()", "(dyn $B)", "<$T as $P>::A", "m![a, <]", "frag($T)",
    ]),
    ('E', &[
        "1", "-$E", "$E + $E", "1 << $E", "$E >> 1", "(1 < 2) as u8", "a::f::<$T, B, C>()", "<A<$T, B, C>>::N",
        "1 << <A<B, C, D>>::N", "1 as A<B, C, D>", "if a < b { 1 } else { 2 }", "if <A<B, C, D>>::N { 1 } else { 2 }",
        "if a as u8 <= b { 1 } else { 2 }", "if a as u8 != b { 1 } else { 2 }", "a as u8 + 1", "frag(($E))", "frag(<A>::N)",
    ]),
    ('A', &["", "", "#[eof] $A", "#[token(\"a\", b)] $A", "#[a::token{}]", "/** c */", "#[frag(regex[1])]", "#[frag(a) = 1]"]),
    ('V', &["", "pub", "pub(crate)", "pub(in a::b)", "frag()", "frag(pub(super))"]),
    ('F', &["", "", "()", "($A $T)", "(frag() $T, $T,)", "{}", "{ $A a: $T, r#in: $T }"]),
    ('W', &["", "$A A $F", "$A r#if $F = $E, $W", "$A frag() B $F, $W", "C = $E, $W"]),
    ('Q', &["", "T", "$A T: $B, $Q", "U: ?Sized + $B = $T, $Q", "const N: usize = { 1 > 2 }, $Q", "V = $T"]),
    ('G', &["", "<$Q>", "<'a, $A 'b: $L + $L, $Q>", "<frag('a), $Q>"]),
    ('C', &["", "$T: $B", "'a: $L, $C", "for<'x> &$T: $B, $C", "T:, $C", "A<{ 1 }>: $B, $C"]),
    ('D', &["enum A {}", "$A $V enum A $G { $W }", "$A $V enum r#enum $G where $C { $W }"]),
];

fn written(template: &str, depth: usize, rng: &mut Rng) -> String {
    let Some((before, after)) = template.split_once('$') else { return template.to_owned() };
    let (_, row) = GRAMMAR.iter().find(|(name, _)| after.starts_with(*name)).unwrap();
    let chosen = row[if depth == 0 { 0 } else { rng.usize(..row.len()) }];
    let chosen = written(chosen, depth.saturating_sub(1), rng);
    format!("{before} {chosen} {}", written(&after[1..], depth, rng))
}

fn with_fragments(tokens: TokenStream) -> TokenStream {
    let mut all: Vec<TokenTree> = Vec::new();
    for mut token in tokens {
        if let TokenTree::Group(group) = &token {
            let is_fragment = all.pop_if(|last| last.to_string() == "frag").is_some();
            let brackets = if is_fragment { Delimiter::None } else { group.delimiter() };
            token = Group::new(brackets, with_fragments(group.stream())).into();
        }
        all.push(token);
    }
    all.into_iter().collect()
}

fn tokens(text: &str) -> TokenStream {
    with_fragments(text.parse().unwrap())
}

fn text(tokens: &dyn ToTokens) -> String {
    tokens.to_token_stream().to_string().replace(' ', "")
}

/// Without the commas at the ends of lists, which mean nothing.
fn generics_text(parameters: &dyn ToTokens, clause: &dyn ToTokens) -> String {
    let clause = text(clause);
    text(parameters).replace(",>", ">") + clause.trim_end_matches(',').trim_end_matches("where")
}

fn our_outline(declaration: &Declaration) -> Vec<String> {
    let attributes = |all: &[Attribute]| -> String {
        let show = |it: &Attribute| match (&it.name, &it.form) {
            (Some(name), Form::Bare) => format!("{name};"),
            (Some(name), Form::List(list)) => format!("{name} of {};", text(list)),
            _ => text(&it.whole),
        };
        all.iter().map(show).collect()
    };
    let Declaration { visibility, name, generics, .. } = declaration;
    let (parameters, clause) = generics.for_impl();
    let mut lines = vec![attributes(&declaration.attributes), text(&quote!(#visibility #name))];
    lines.push(generics_text(&parameters, &clause));
    for variant in declaration.variants.as_ref().unwrap() {
        lines.push(attributes(&variant.attributes));
        lines.push(format!("{} {}", variant.name, variant.brackets.is_some()));
        for field in &variant.fields {
            lines.extend([attributes(&field.attributes), text(&field.name), text(&field.ty)]);
        }
    }
    lines
}

fn syns_outline(item: &syn::ItemEnum) -> Vec<String> {
    let attributes = |all: &[syn::Attribute]| -> String {
        let show = |it: &syn::Attribute| match (it.path().get_ident(), &it.meta) {
            (Some(name), syn::Meta::Path(_)) => format!("{name};"),
            (Some(name), syn::Meta::List(list)) => format!("{name} of {};", text(&list.tokens)),
            _ => text(it),
        };
        all.iter().map(show).collect()
    };
    let syn::ItemEnum { vis, ident, generics, .. } = item;
    let (parameters, _, clause) = generics.split_for_impl();
    let mut lines = vec![attributes(&item.attrs), text(&quote!(#vis #ident))];
    lines.push(generics_text(&parameters, &clause));
    for variant in &item.variants {
        lines.push(attributes(&variant.attrs));
        lines.push(format!("{} {}", variant.ident, !matches!(variant.fields, syn::Fields::Unit)));
        for field in &variant.fields {
            lines.extend([attributes(&field.attrs), text(&field.ident), text(&field.ty)]);
        }
    }
    lines
}

#[test]
fn random_enums_have_the_same_parts() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let source = written("$D", 5, &mut rng);
        let theirs = syn::parse2(tokens(&source)).unwrap_or_else(|it| panic!("{it}: {source}"));
        let ours = parse(&tokens(&source)).unwrap_or_else(|| panic!("{source}"));
        assert_eq!(our_outline(&ours), syns_outline(&theirs), "{source}");
    }
}

#[test]
fn other_items_have_no_variants() {
    for source in ["struct A;", "struct A<T>(T) where T: B;", "union A<T> where T: B { a: T }"] {
        let declaration: Declaration = parse(&tokens(source)).unwrap();
        assert!(declaration.name == "A" && declaration.variants.is_none(), "{source}");
    }
}

fn ungrouped(ty: &syn::Type) -> &syn::Type {
    match ty {
        syn::Type::Group(group) => ungrouped(&group.elem),
        syn::Type::Paren(parenthesized) => ungrouped(&parenthesized.elem),
        _ => ty,
    }
}

#[test]
fn random_types_have_the_same_shape() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..2000 {
        let source = written("$T", 3, &mut rng);
        let ours: Type = parse(&tokens(&source)).unwrap_or_else(|| panic!("{source}"));
        let theirs = syn::parse2(tokens(&source)).unwrap();
        let theirs = ungrouped(&theirs);
        assert_eq!(text(&ours.ungrouped()), text(theirs), "{source}");
        assert_eq!(ours.is_macro(), matches!(theirs, syn::Type::Macro(_)), "{source}");
        assert_eq!(ours.is_reference(), matches!(theirs, syn::Type::Reference(_)), "{source}");
        let (mut referent, mut element, mut name) = (None, None, None);
        match theirs {
            syn::Type::Reference(to) if to.mutability.is_none() => referent = Some(text(&to.elem)),
            syn::Type::Slice(of) => element = Some(text(&of.elem)),
            syn::Type::Path(it) if it.qself.is_none() => {
                name = it.path.segments.last().map(|last| last.ident.to_string());
            }
            _ => {}
        }
        assert_eq!(ours.referent().map(|it| text(&it)), referent, "{source}");
        assert_eq!(ours.element().map(|it| text(&it)), element, "{source}");
        assert_eq!(ours.path().map(|it| it.name().to_owned()), name, "{source}");
    }
}

#[test]
fn the_values_of_options_are_told_apart_alike() {
    fn agree<Ours: Parse, Theirs: syn::parse::Parse>(source: &str) {
        let is_theirs = syn::parse2::<Theirs>(tokens(source)).is_ok();
        let kind = std::any::type_name::<Ours>();
        assert_eq!(parse::<Ours>(&tokens(source)).is_some(), is_theirs, "`{source}` as {kind}");
    }
    let sources = r#"; a; r#fn; fn; _; self; gen; union; true; 'a; 'a b; frag('a); frag(frag(a)); 1; -1; - a; -"a";
        "a" "b"; frag(-1.5); a b; a::; ::a; a::b::<C>; a::<B>::c; a<B; a<B>>; a <= b; a.b; a(); A::new(); A { };
        |a| a; move |a| a; &; &mut; *a; &'a; dyn; dyn A + 'a +; impl A; fn; fn() ->; A -> B; <A>; <A>::b; for A; {};
        a!(); a!; ::a::b!{}; a!() b; frag(a!()); frag(a)!(); frag(a::b)::c; frag(::a); a = b; if::a"#;
    for source in sources.split(';') {
        agree::<Ident, syn::Ident>(source);
        agree::<Lifetime, syn::Lifetime>(source);
        agree::<Lit, syn::Lit>(source);
        agree::<Path, syn::Path>(source);
        agree::<MacroCall, syn::Macro>(source);
        agree::<Type, syn::Type>(source);
    }
}

fn assert_same_value(source: &str) {
    let theirs = match syn::parse_str(source).unwrap() {
        syn::Lit::Str(text) => LitValue::Text(text.value()),
        syn::Lit::ByteStr(bytes) => LitValue::Bytes(bytes.value()),
        syn::Lit::Char(character) => LitValue::Char(character.value()),
        syn::Lit::Int(number) => LitValue::Integer(number.base10_digits().to_owned()),
        syn::Lit::Float(number) => {
            let digits = number.to_string().replace('_', "");
            LitValue::Float(digits.strip_suffix(number.suffix()).unwrap().to_owned())
        }
        syn::Lit::Bool(truth) => LitValue::Bool(truth.value),
        _ => LitValue::Other,
    };
    assert_eq!(parse::<Lit>(&tokens(source)).unwrap().value, theirs, "{source}");
}

#[test]
fn literals_have_the_same_values() {
    let others = r#"0 007 1_000usize 0x_fFu8 0x1e3 0x1f32 0o17 0b1_01 -0x10 1f32 1. 1_0.50 2E3f32 1e-3 -0.5 true false
        340282366920938463463374607431768211455 'a' '"' '\'' '\u{1F600}' 'é' b'a' b'"' c"a" cr"a" "a"suffix"#;
    others.split_whitespace().for_each(assert_same_value);

    let escapes = r#"a|#|'| |\n|\r|\t|\0|\\|\'|\"|\x41|\x7f|{|}|u|x"#.split('|');
    let shared: Vec<&str> = escapes.chain(["\n", "\t", "\\\n", "\\\n \t\n"]).collect();
    let mut rng = Rng::with_seed(3);
    for (open, close, own) in [
        ("\"", "\"", &["é", "\u{a0}", r"\u{e9}", r"\u{1_F6_00}"][..]),
        ("b\"", "\"", &[r"\xFF", r"\x80"]),
        ("r##\"", "\"##", &["é", "\" ", r"\d"]),
        ("br##\"", "\"##", &["\"# ", r"\xFF"]),
    ] {
        let pieces = [&shared, own].concat();
        for _ in 0..500 {
            let inside: String =
                (0..rng.u8(..6)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
            if !inside.contains("\"##") {
                assert_same_value(&format!("{open}{inside}{close}"));
            }
        }
    }
}

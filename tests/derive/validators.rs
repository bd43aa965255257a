//! `validator!`.

macro_rules! validators {
    ($name:ident $backend:tt $construction:tt) => {
        mod $name {
            automata::validator! {
                /// Doc comments stay.
                #[lexer(backend = $backend, construction = $construction)]
                pub(super) fn identifier(&str) = r"[\p{XID_Start}_]\p{XID_Continue}*";
                #[lexer(backend = $backend, construction = $construction)]
                fn magic(&[u8]) = r"(?-u)\x89PNG|GIF8[79]a";
                #[lexer(backend = $backend, construction = $construction, subpattern digit = "[0-9]")]
                #[inline(never)]
                const fn digits(&str) = "(?&digit)*?";
                #[lexer(backend = $backend, construction = $construction)]
                fn words(&str) = r"^(\b\w+\b ?)+$";
                #[lexer(backend = $backend, construction = $construction)]
                fn never(&str) = r"[^\s\S]";
                #[cfg(any())]
                fn never(&str) = "";
            }

            const _: () = assert!(identifier("größe_2") && !identifier("2") && magic(b"GIF89a"));

            #[test]
            fn the_whole_input_must_match() {
                assert_eq!(["_", "变量", "", "a b", "a€"].map(identifier), [true, true, false, false, false]);
                assert_eq!([&b"\x89PNG"[..], b"\x89PNG\r", b"GIF8"].map(magic), [true, false, false]);
                assert_eq!(["", "123", "12x"].map(digits), [true, true, false]);
                assert_eq!(["né ici", "a  b"].map(words), [true, false]);
                assert_eq!(["", "a"].map(never), [false, false]);
            }
        }
    };
}

validators!(match_thompson "match" "thompson");
validators!(match_followpos "match" "followpos");
validators!(table_thompson "table" "thompson");
validators!(table_followpos "table" "followpos");

#[test]
fn a_macro_may_supply_any_part_of_the_type() {
    macro_rules! declare {
        ($whole:ty, $referent:ty, $element:ty, $regex:expr) => {
            automata::validator! {
                fn whole($whole) = $regex;
                fn referent(&$referent) = $regex;
                fn element(&[$element]) = $regex;
            }
        };
    }
    declare!(&str, str, u8, "a+");
    assert!(whole("aa") && referent("a") && !element(b"ab"));
}

//! The values of literals, and what is wrong with malformed ones.

use expect_test::expect;
use glsl_front_ast::{Ast, ExprKind, FloatSuffix, IntSuffix, Literal, NodeId, Radix};
use glsl_front_grammar::Fragment;

use crate::support::fragment;

#[track_caller]
fn value(text: &str) -> Literal {
    let mut ast = Ast::new();
    let (nodes, diagnostics) = fragment(&mut ast, Fragment::Expression, text);
    assert_eq!(diagnostics, "");
    let [NodeId::Expr(id)] = nodes[..] else { panic!("{nodes:?}") };
    let ExprKind::Literal(literal) = &ast[id].kind else { panic!("{:?}", ast[id]) };
    literal.clone()
}

#[test]
fn integers() {
    let int = |value, suffix, radix| Literal::Int { value, suffix, radix };
    assert_eq!(value("0"), int(0, IntSuffix::None, Radix::Decimal));
    assert_eq!(value("017U"), int(15, IntSuffix::U, Radix::Octal));
    assert_eq!(value("0X1f"), int(31, IntSuffix::None, Radix::Hexadecimal));
    assert_eq!(value("4294967295"), int(0xFFFF_FFFF, IntSuffix::None, Radix::Decimal));
    assert_eq!(value("65535us"), int(0xFFFF, IntSuffix::Us, Radix::Decimal));
    assert_eq!(value("18446744073709551615UL"), int(u64::MAX, IntSuffix::Ul, Radix::Decimal));
}

#[test]
fn floats() {
    let float = |value, suffix| Literal::Float { value, suffix };
    assert_eq!(value("1."), float(1.0, FloatSuffix::None));
    assert_eq!(value("09.5"), float(9.5, FloatSuffix::None));
    assert_eq!(value(".5e-1F"), float(0.05, FloatSuffix::F));
    assert_eq!(value("1.E+2LF"), float(100.0, FloatSuffix::Lf));
    assert_eq!(value("2e3hf"), float(2000.0, FloatSuffix::Hf));
    assert_eq!(value("10.fe2m1"), float(10.0, FloatSuffix::Fe2m1));
    assert_eq!(value("1e999"), float(f64::INFINITY, FloatSuffix::None));
}

#[test]
fn malformed() {
    let texts = [
        "09",
        "0x",
        "4294967296",
        "0x10000s",
        "18446744073709551616l",
        "1f",
        "1lu",
        "1.0u",
        "1e",
        "1.5h",
        r#""\q""#,
    ];
    let messages = texts.map(|text| fragment(&mut Ast::new(), Fragment::Expression, text).1);
    expect![[r#"
        1:1 `09` is not an octal number (a leading `0` makes an integer octal, with the digits 0 to 7)
        1:1 `0x` has no hexadecimal digit
        1:1 `4294967296` does not fit in 32 bits
        1:1 `0x10000s` does not fit in 16 bits
        1:1 `18446744073709551616l` does not fit in 64 bits
        1:1 `1f` needs a decimal point or an exponent (write `1.0f`)
        1:1 `lu` is not a suffix of an integer
        1:1 `u` is not a suffix of a floating-point number
        1:1 the exponent of `1e` has no digit
        1:1 `h` is not a suffix of a floating-point number
        1:1 `\q` is not an escape sequence
    "#]].assert_eq(&messages.concat());
}

//! Visitors and editing.

use glsl_front_ast::{
    Ast, DeclId, ExprId, ExprKind, Flow, NodeId, PrintOptions, StmtId, StmtKind, UnaryOp, Visit,
    VisitMut,
};

use crate::support::clean;

fn text(ast: &Ast) -> String {
    ast.print(&PrintOptions::new().with_minify(true)).trim_end().to_owned()
}

fn find(ast: &Ast, printed: &str) -> impl Iterator<Item = NodeId> {
    ast.nodes().filter(move |&node| ast.print_node(node) == printed)
}

fn stmt(ast: &Ast, printed: &str) -> StmtId {
    find(ast, printed)
        .find_map(|node| if let NodeId::Stmt(id) = node { Some(id) } else { None })
        .unwrap()
}

fn decl(ast: &Ast, printed: &str) -> DeclId {
    find(ast, printed)
        .find_map(|node| if let NodeId::Decl(id) = node { Some(id) } else { None })
        .unwrap()
}

/// Notes names as it enters them and a `)` as it leaves a call. Skips calls of `skip`, stops at `stop`.
#[derive(Default)]
struct Trace(String);

impl Visit<'_> for Trace {
    fn enter_expr(&mut self, ast: &Ast, id: ExprId) -> Flow {
        self.0.extend(ast[id].as_name());
        match ast[id].kind {
            ExprKind::Call { callee, .. } if ast[callee].as_name() == Some("skip") => Flow::Skip,
            _ if ast[id].as_name() == Some("stop") => Flow::Stop,
            _ => Flow::Continue,
        }
    }

    fn leave_expr(&mut self, ast: &Ast, id: ExprId) {
        self.0.extend(matches!(ast[id].kind, ExprKind::Call { .. }).then_some(')'));
    }
}

#[test]
fn a_visitor_sees_every_expression_in_source_order() {
    let ast = clean(
        "layout(x = a) uniform B { int[b] m[c]; } n[d]; struct S { int m[e]; } s[f] = { g };
        [[x(h)]] int[i] main(int[j] p[k]) [[x(l)]] { [[x(m)]] for (n; bool x = o; p) do q; while (r);
        switch (s) { case t: return u ? v[w] : float[x](y).m; } if (z) A; else -B + (C = D); }",
    );
    let mut trace = Trace::default();
    assert!(ast.visit(&mut trace));
    assert_eq!(trace.0, "abcdefghijklmnopqrstuvwxyzABCD");
}

#[test]
fn a_visitor_skips_and_stops() {
    let mut trace = Trace::default();
    assert!(!clean("void f() { g(a); skip(b); h(stop, c); d; }").visit(&mut trace));
    assert_eq!(trace.0, "ga))hstop");
}

#[test]
fn a_visitor_changes_the_tree() {
    struct Unwrap;
    impl VisitMut for Unwrap {
        fn leave_expr(&mut self, ast: &mut Ast, id: ExprId) {
            if let ExprKind::Call { args, .. } = &ast[id].kind {
                ast.replace(id, args[0]);
            }
        }
    }
    let mut ast = clean("int a = f(g(b + c)) * d;");
    ast.visit_mut(&mut Unwrap);
    assert_eq!(text(&ast), "int a=(b+c)*d;");
}

#[test]
fn statements_are_inserted_and_removed() {
    let mut ast = clean("void f() { a; int i; if (x) b; else c; for (d;;) e; }");
    let [a, b, c, d, e] = ["a;", "b;", "c;", "d;", "e;"].map(|printed| stmt(&ast, printed));
    let [new, other] = [StmtKind::Break, StmtKind::Discard].map(|kind| ast.add_stmt(kind));
    assert!(!ast.insert_stmt_before(d, new) && !ast.remove_stmt(new));
    assert!(ast.insert_stmt_before(a, new) && ast.insert_stmt_after(b, other));
    assert!(
        ast.remove_stmt(a)
            && ast.remove_stmt(c)
            && ast.remove_stmt(e)
            && ast.remove_decl(decl(&ast, "int i;"))
    );
    assert_eq!(text(&ast), "void f(){break;if(x){b;discard;}for(d;;);}");
}

#[test]
fn declarations_are_inserted_and_removed() {
    let mut ast = clean("#version 460\nprecision lowp int; struct S { int a; }; int b;");
    let other = clean("uniform float t[n + 1];");
    let uniform = ast.import(&other, other.items[0]);
    ast.prepend_item(uniform);
    let (a, b) = (decl(&ast, "int a;"), decl(&ast, "int b;"));
    let copy = ast.duplicate(b);
    assert!(ast.insert_decl_after(a, copy) && ast.remove_decl(b) && !ast.remove_decl(b));
    assert_eq!(
        text(&ast),
        "#version 460\nprecision lowp int;uniform float t[n+1];struct S{int a;int b;};"
    );
}

#[test]
fn items_are_filtered_and_changed_in_place() {
    let mut ast = clean("int a; void f() {} void g() {} uniform B { int m; };");
    ast.retain_items(|decl| decl.as_function().is_none_or(|function| function.name != "f"));
    let [a, g, block] = ast.items[..] else { panic!("{ast}") };
    ast[a].as_variables_mut().unwrap().declarators[0].name = "b".into();
    ast[g].as_function_mut().unwrap().body = None;
    ast[block].as_block_mut().unwrap().name = "C".into();
    assert_eq!(text(&ast), "int b;void g();uniform C{int m;};");
}

#[test]
fn one_node_can_be_visited_wrapped_and_preceded() {
    struct Negate;
    impl VisitMut for Negate {
        fn leave_expr(&mut self, ast: &mut Ast, id: ExprId) {
            ast.wrap_expr(id, |operand| ExprKind::Unary { op: UnaryOp::Minus, operand });
        }
    }

    let mut ast = clean("void f() { a; b; } int i;");
    let (a, b, i) = (stmt(&ast, "a;"), stmt(&ast, "b;"), decl(&ast, "int i;"));
    let mut trace = Trace::default();
    assert!(ast.visit_node(b, &mut trace) && ast.visit_node_mut(a, &mut Negate));
    assert_eq!(trace.0, "b");
    ast.wrap_stmt(b, |inner| StmtKind::Block(vec![inner]));
    assert!(ast.remove_decl(i) && ast.insert_decl_before(ast.items[0], i));
    assert_eq!(text(&ast), "int i;void f(){-a;{b;}}");
}

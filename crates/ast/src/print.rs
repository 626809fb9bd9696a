//! Prints a tree as GLSL. Start at [`Ast::print`].
//!
//! Each node is turned into a row of [`Piece`]s, in which its children are pieces too, so nothing
//! recurses. Parentheses and braces come from the shape of the tree alone.

mod decl;
mod expr;
mod stmt;

use std::fmt;

use glsl_front_source::tree::{Agenda, ERROR, Output, PrintOptions};

use crate::{Ast, DeclId, Directive, ExprId, Id, Literal, NodeId, Spirv, StmtId, TypeSpecId};
use expr::Precedence;

impl Ast {
    /// The shader as GLSL. `to_string` does the same with the default options.
    ///
    /// ```
    /// # mod glsl_front { pub use glsl_front_ast as ast; }
    /// use glsl_front::ast::*;
    ///
    /// let mut ast = Ast::new();
    /// let void = ast.add_type(TypeSpecifierKind::builtin("void"));
    /// let discard = ast.add_stmt(StmtKind::Discard);
    /// let mut main = Function::new(void.into(), "main");
    /// main.body = Some(ast.add_stmt(StmtKind::Block(vec![discard])));
    /// let main = ast.add_decl(DeclKind::Function(main.into()));
    /// ast.items.push(main);
    ///
    /// assert_eq!(ast.to_string(), "void main() {\n    discard;\n}\n");
    /// assert_eq!(ast.print(&PrintOptions::new().with_minify(true)), "void main(){discard;}\n");
    /// ```
    pub fn print(&self, options: &PrintOptions) -> String {
        let mut printer = Printer { ast: self, options, agenda: Agenda::new() };
        printer.items();
        printer.run()
    }

    /// One node as GLSL, with the default options.
    pub fn print_node(&self, node: impl Id) -> String {
        self.print_node_with(node, &PrintOptions::new())
    }

    /// One node as GLSL.
    pub fn print_node_with(&self, node: impl Id, options: &PrintOptions) -> String {
        let mut printer = Printer { ast: self, options, agenda: Agenda::new() };
        printer.put([match node.into() {
            NodeId::Expr(id) => Piece::Expr(id, Precedence::Comma),
            NodeId::Stmt(id) => Piece::Stmt(id),
            NodeId::Decl(id) => Piece::Decl(id),
            NodeId::Type(id) => Piece::Type(id),
        }]);
        printer.run()
    }

    /// A `spirv_*` form of this tree as GLSL, with as little white space as possible.
    #[doc(hidden)]
    pub fn print_spirv(&self, spirv: &Spirv) -> String {
        let options = &PrintOptions::new().with_minify(true);
        let mut printer = Printer { ast: self, options, agenda: Agenda::new() };
        printer.spirv(spirv);
        printer.run()
    }
}

impl fmt::Display for Ast {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.print(&PrintOptions::new()))
    }
}

#[derive(Clone, Copy)]
enum Piece<'a> {
    Token(&'a str),
    Literal(&'a Literal),
    Directive(&'a Directive),
    Space,
    Line,
    /// The end of a line that stays in minified text.
    HardLine,
    BlankLine,
    Indent,
    Dedent,
    /// An expression, in parentheses if it binds less tightly than this.
    Expr(ExprId, Precedence),
    Stmt(StmtId),
    Decl(DeclId),
    Type(TypeSpecId),
}

struct Printer<'a> {
    ast: &'a Ast,
    options: &'a PrintOptions,
    agenda: Agenda<Piece<'a>>,
}

impl<'a> Printer<'a> {
    fn run(mut self) -> String {
        let mut out = Output::new(self.options);
        while let Some(piece) = self.agenda.pop() {
            match piece {
                Piece::Token(text) => out.token(text),
                Piece::Literal(literal @ Literal::Float { .. }) => out.float(literal.to_string()),
                Piece::Literal(literal) => out.token(&literal.to_string()),
                Piece::Directive(directive) => {
                    out.hard_line();
                    out.token(&directive.to_string());
                    out.hard_line();
                }
                Piece::Space => out.space(),
                Piece::Line => out.line(),
                Piece::HardLine => out.hard_line(),
                Piece::BlankLine => out.blank_line(),
                Piece::Indent => out.indent(),
                Piece::Dedent => out.dedent(),
                Piece::Expr(id, least) => self.expr(id, least),
                Piece::Stmt(id) => self.stmt(id),
                Piece::Decl(id) => self.decl(id),
                Piece::Type(id) => self.ty(id),
            }
        }
        out.finish()
    }

    fn put(&mut self, pieces: impl IntoIterator<Item = Piece<'a>>) {
        pieces.into_iter().for_each(|piece| self.agenda.push(piece));
    }

    fn token(&mut self, text: &'a str) {
        self.agenda.push(Piece::Token(text));
    }

    /// Prints `items` with commas between them.
    fn list<T>(&mut self, items: &'a [T], mut each: impl FnMut(&mut Self, &'a T)) {
        for (index, item) in items.iter().enumerate() {
            if index > 0 {
                self.put([Piece::Token(","), Piece::Space]);
            }
            each(self, item);
        }
    }
}

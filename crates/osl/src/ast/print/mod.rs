//! Prints a tree as OSL. Start at [`Ast::print`].
//!
//! Each node becomes a row of [`Piece`]s in which its children are pieces too, so nothing recurses.

mod decl;
mod expr;
mod stmt;

use std::fmt;

use glsl_front_source::tree::{Agenda, ERROR, Output, PrintOptions};

use self::expr::Precedence;
use super::{ArrayLength, Ast, ExprId, Literal, NodeId};

impl Ast {
    /// The file as OSL, with its macros expanded and its includes in place, but for the standard
    /// library. `to_string` does the same with the default options.
    ///
    /// ```
    /// # mod glsl_front { pub use glsl_front_osl as osl; pub use glsl_front_source as source; }
    /// use glsl_front::osl::ast::PrintOptions;
    ///
    /// let file = glsl_front::source::SourceFile::new("a.osl", "shader s(output float x = 0.5) { x = (u) * 2; }");
    /// let shader = glsl_front::osl::Library::standard().parse(file, &Default::default(), &mut Default::default());
    /// let text = shader.ast().print(&PrintOptions::new().with_minify(true));
    /// assert_eq!(text, "shader s(output float x=.5){x=u*2;}\n");
    /// ```
    pub fn print(&self, options: &PrintOptions) -> String {
        let items =
            self.items.iter().flat_map(|&item| [Piece::BlankLine, Piece::Node(item.into())]);
        let mut output = self.write(items, options);
        output.hard_line();
        output.finish()
    }

    /// One node as OSL, with the default options.
    pub fn print_node(&self, node: impl Into<NodeId>) -> String {
        self.write([Piece::Node(node.into())], &PrintOptions::new()).finish()
    }

    fn write<'a>(
        &'a self,
        pieces: impl IntoIterator<Item = Piece<'a>>,
        options: &'a PrintOptions,
    ) -> Output<'a> {
        let mut output = Output::new(options);
        let mut printer = Printer { ast: self, agenda: Agenda::new() };
        printer.put(pieces);
        while let Some(piece) = printer.agenda.pop() {
            match piece {
                Piece::Node(NodeId::Decl(id)) => printer.decl(id),
                Piece::Node(NodeId::Stmt(id)) => printer.stmt(id),
                Piece::Node(NodeId::Expr(id)) => printer.expr(id, Precedence::Comma),
                Piece::Operand(id, least) => printer.expr(id, least),
                Piece::Token(text) => output.token(text),
                Piece::Literal(float @ Literal::Float(_)) => output.float(float.to_string()),
                Piece::Literal(literal) => output.token(&literal.to_string()),
                Piece::Length(length) => output.token(&length.to_string()),
                Piece::Space => output.space(),
                Piece::Line => output.line(),
                Piece::BlankLine => output.blank_line(),
                Piece::Indent => output.indent(),
                Piece::Dedent => output.dedent(),
            }
        }
        output
    }
}

impl fmt::Display for Ast {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.print(&PrintOptions::default()))
    }
}

#[derive(Clone, Copy)]
enum Piece<'a> {
    Node(NodeId),
    /// An expression, in parentheses if it binds less tightly than this.
    Operand(ExprId, Precedence),
    Token(&'a str),
    Literal(&'a Literal),
    Length(ArrayLength),
    Space,
    Line,
    BlankLine,
    Indent,
    Dedent,
}

fn node<'a>(id: impl Into<NodeId>) -> Piece<'a> {
    Piece::Node(id.into())
}

/// An expression where a comma would end it.
fn item<'a>(id: ExprId) -> Piece<'a> {
    Piece::Operand(id, Precedence::Assignment)
}

struct Printer<'a> {
    ast: &'a Ast,
    agenda: Agenda<Piece<'a>>,
}

impl<'a> Printer<'a> {
    fn put(&mut self, pieces: impl IntoIterator<Item = Piece<'a>>) {
        for piece in pieces {
            self.agenda.push(piece);
        }
    }

    /// Prints `items` with a comma and `gap` between them.
    fn separated<T>(&mut self, items: &'a [T], gap: Piece<'a>, each: impl Fn(&mut Self, &'a T)) {
        let Some((last, others)) = items.split_last() else { return };
        for other in others {
            each(self, other);
            self.put([Piece::Token(","), gap]);
        }
        each(self, last);
    }
}

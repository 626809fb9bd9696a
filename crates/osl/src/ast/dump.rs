//! Shows the structure of a tree, for people and for snapshot tests. Start at [`Ast::dump`].

use std::fmt;

use glsl_front_source::SourceMap;
use glsl_front_source::tree::{Agenda, Outline, Row};

use super::{
    Ast, DeclId, DeclKind, Declarator, ExprKind, Metadatum, NodeId, Parameter, StmtId, StmtKind,
    Variables,
};

/// Displays a tree with one node a line. It shows all but ids and spans, so two trees that dump
/// alike say the same. The text is for reading, and may change between releases.
#[derive(Clone, Copy, Debug)]
pub struct Dump<'a> {
    ast: &'a Ast,
    sources: Option<&'a SourceMap>,
}

impl Ast {
    /// The structure of the file, to display.
    pub fn dump(&self) -> Dump<'_> {
        Dump { ast: self, sources: None }
    }
}

impl<'a> Dump<'a> {
    /// Adds each node's line and column.
    #[must_use]
    pub fn with_sources(self, sources: &'a SourceMap) -> Self {
        Self { sources: Some(sources), ..self }
    }
}

impl fmt::Display for Dump<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut outline = Outline::new(f, self.sources, false);
        let mut rows = Rows { ast: self.ast, agenda: Agenda::new() };
        rows.nodes(self.ast.items.iter().map(|&item| item.into()));
        while let Some(node) = outline.write_to_node(&mut rows.agenda)? {
            rows.node(node);
        }
        Ok(())
    }
}

struct Rows<'a> {
    ast: &'a Ast,
    agenda: Agenda<Row<NodeId>>,
}

impl Rows<'_> {
    fn nodes(&mut self, nodes: impl IntoIterator<Item = NodeId>) {
        nodes.into_iter().for_each(|node| self.agenda.push(Row::Node(node)));
    }

    fn node(&mut self, node: NodeId) {
        let label = match node {
            NodeId::Decl(id) => return self.decl(id),
            NodeId::Expr(id) => expr_label(&self.ast[id].kind),
            NodeId::Stmt(id) => match self.ast[id].kind {
                StmtKind::Decl(decl) => return self.decl(decl),
                ref kind => stmt_label(kind).to_owned(),
            },
        };
        self.agenda.push(Row::Open(label, self.ast.span(node)));
        self.nodes(self.ast.children(node));
        self.agenda.push(Row::Close);
    }

    fn decl(&mut self, id: DeclId) {
        let span = self.ast[id].span;
        match &self.ast[id].kind {
            DeclKind::Shader(shader) => {
                self.agenda.push(Row::Open(format!("Shader {} {}", shader.ty, shader.name), span));
                self.callable(&shader.metadata, &shader.params, Some(shader.body));
            }
            DeclKind::Function(function) => {
                self.agenda.push(Row::Open(
                    format!("Function {} {}", function.return_type.name, function.name),
                    span,
                ));
                self.callable(&function.metadata, &function.params, function.body);
            }
            DeclKind::Struct(definition) => {
                self.agenda.push(Row::Open(format!("Struct {}", definition.name), span));
                definition.fields.iter().for_each(|group| self.variables("Field", group));
            }
            DeclKind::Variables(variables) => {
                self.agenda.push(Row::Open("Variables".into(), span));
                self.variables("Variable", variables);
            }
            DeclKind::Error => self.agenda.push(Row::Open("Error".into(), span)),
        }
        self.agenda.push(Row::Close);
    }

    fn callable(&mut self, metadata: &[Metadatum], params: &[Parameter], body: Option<StmtId>) {
        self.metadata(metadata);
        for param in params {
            let role = if param.is_output { "Parameter output" } else { "Parameter" };
            self.declarator(
                format_args!("{role} {}", param.ty.name),
                &param.declarator,
                &param.metadata,
            );
        }
        self.nodes(body.map(NodeId::from));
    }

    fn metadata(&mut self, metadata: &[Metadatum]) {
        for entry in metadata {
            self.declarator(format_args!("Metadata {}", entry.ty), &entry.declarator, &[]);
        }
    }

    fn variables(&mut self, role: &str, variables: &Variables) {
        // It is repeated for each declarator.
        let ty = variables.ty.name.to_string();
        let ty = glsl_front_source::shortened(&ty);
        for declarator in &variables.declarators {
            self.declarator(format_args!("{role} {ty}"), declarator, &[]);
        }
    }

    fn declarator(
        &mut self,
        head: fmt::Arguments<'_>,
        declarator: &Declarator,
        metadata: &[Metadatum],
    ) {
        let array = declarator.array.map(|length| length.to_string()).unwrap_or_default();
        self.agenda.push(Row::Open(format!("{head} {}{array}", declarator.name), declarator.span));
        self.nodes(declarator.initializer.map(NodeId::from));
        self.metadata(metadata);
        self.agenda.push(Row::Close);
    }
}

fn expr_label(kind: &ExprKind) -> String {
    match kind {
        ExprKind::Name(name) => format!("Name {name}"),
        ExprKind::Literal(literal) => format!("Literal {literal}"),
        ExprKind::Unary { op, .. } => {
            format!("{} {op}", if op.is_postfix() { "Postfix" } else { "Prefix" })
        }
        ExprKind::Call { callee, .. } => format!("Call {callee}"),
        ExprKind::Constructor { ty, .. } => format!("Constructor {ty}"),
        ExprKind::Cast { ty, .. } => format!("Cast {ty}"),
        ExprKind::Binary { op, .. } => format!("Binary {op}"),
        ExprKind::Assign { op, .. } => format!("Assign {op}"),
        ExprKind::Field { field, .. } => format!("Field {field}"),
        ExprKind::Index { .. } => "Index".into(),
        ExprKind::Conditional { .. } => "Conditional".into(),
        ExprKind::InitializerList(_) => "InitializerList".into(),
    }
}

fn stmt_label(kind: &StmtKind) -> &'static str {
    match kind {
        StmtKind::Decl(_) => "Declaration",
        StmtKind::Expr(_) => "Expression",
        StmtKind::Empty => "Empty",
        StmtKind::Block(_) => "Block",
        StmtKind::If { .. } => "If",
        StmtKind::While { .. } => "While",
        StmtKind::DoWhile { .. } => "DoWhile",
        // The children alone would not tell a condition from a step.
        StmtKind::For { condition: None, .. } => "For without condition",
        StmtKind::For { .. } => "For",
        StmtKind::Continue => "Continue",
        StmtKind::Break => "Break",
        StmtKind::Return(_) => "Return",
        StmtKind::Error => "Error",
    }
}

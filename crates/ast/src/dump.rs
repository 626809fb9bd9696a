//! Shows the structure of a tree, for people and for snapshot tests. Start at [`Ast::dump`].

use std::fmt;

use glsl_front_source::tree::{Agenda, Outline, Row};
use glsl_front_source::{SourceMap, Span};

use crate::{
    ArraySize, Ast, Attribute, Condition, DeclId, DeclKind, Declarator, ExprId, ExprKind, FullType,
    Function, Id, Ident, NodeId, Qualifier, QualifierKind, Spirv, SpirvArgument, StmtId, StmtKind,
    TypeArgument, TypeSpecId, TypeSpecifierKind,
};

/// Displays a tree with one node a line. It shows all but ids and spans, so two trees that dump
/// alike say the same. The text is for reading, and may change between releases.
#[derive(Clone, Copy, Debug)]
pub struct Dump<'a> {
    ast: &'a Ast,
    root: Option<NodeId>,
    sources: Option<&'a SourceMap>,
    is_one_line: bool,
}

impl Ast {
    /// The structure of the shader, to display.
    pub fn dump(&self) -> Dump<'_> {
        Dump { ast: self, root: None, sources: None, is_one_line: false }
    }

    /// The structure of one node, to display.
    ///
    /// ```
    /// # mod glsl_front { pub use glsl_front_ast as ast; }
    /// use glsl_front::ast::{Ast, ExprKind, UnaryOp};
    ///
    /// let mut ast = Ast::new();
    /// let operand = ast.add_expr(ExprKind::name("x"));
    /// let negated = ast.add_expr(ExprKind::Unary { op: UnaryOp::Minus, operand });
    /// assert_eq!(ast.dump_node(negated).to_string(), "Prefix -\n  Name x\n");
    /// assert_eq!(ast.dump_node(negated).on_one_line().to_string(), "(Prefix - (Name x))");
    /// ```
    pub fn dump_node(&self, node: impl Id) -> Dump<'_> {
        Dump { root: Some(node.into()), ..self.dump() }
    }
}

impl<'a> Dump<'a> {
    /// Adds each node's line and column.
    #[must_use]
    pub fn with_sources(self, sources: &'a SourceMap) -> Self {
        Self { sources: Some(sources), ..self }
    }

    /// Nests with parentheses instead of indentation.
    #[must_use]
    pub fn on_one_line(self) -> Self {
        Self { is_one_line: true, ..self }
    }
}

impl fmt::Display for Dump<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut outline = Outline::new(f, self.sources, self.is_one_line);
        let mut dumper = Dumper { ast: self.ast, agenda: Agenda::new() };
        match self.root {
            Some(root) => dumper.nodes([root]),
            None => dumper.nodes(self.ast.items.iter().copied()),
        }
        while let Some(node) = outline.write_to_node(&mut dumper.agenda)? {
            match node {
                NodeId::Expr(id) => dumper.expr(id),
                NodeId::Stmt(id) => dumper.stmt(id),
                NodeId::Decl(id) => dumper.decl(id),
                NodeId::Type(id) => dumper.ty(id),
            }
        }
        Ok(())
    }
}

struct Dumper<'a> {
    ast: &'a Ast,
    agenda: Agenda<Row<NodeId>>,
}

/// A label, followed by the name if there is one.
fn named(label: &str, name: Option<&Ident>) -> String {
    name.map_or_else(|| label.to_owned(), |name| format!("{label} {name}"))
}

impl Dumper<'_> {
    fn group(&mut self, label: impl Into<String>, span: Span, inside: impl FnOnce(&mut Self)) {
        self.agenda.push(Row::Open(label.into(), span));
        inside(self);
        self.agenda.push(Row::Close);
    }

    fn nodes(&mut self, nodes: impl IntoIterator<Item = impl Id>) {
        nodes.into_iter().for_each(|node| self.agenda.push(Row::Node(node.into())));
    }

    fn over(
        &mut self,
        label: impl Into<String>,
        span: Span,
        nodes: impl IntoIterator<Item = impl Id>,
    ) {
        self.group(label, span, |this| this.nodes(nodes));
    }

    /// A node that its label and its children describe in full.
    fn plain(&mut self, label: impl Into<String>, node: impl Id) {
        self.over(label, self.ast.span(node), self.ast.children(node));
    }

    fn expr(&mut self, id: ExprId) {
        let label = match &self.ast[id].kind {
            ExprKind::Name(name) => format!("Name {name}"),
            ExprKind::Literal(literal) => format!("Literal {literal}"),
            ExprKind::Unary { op, .. } if op.is_postfix() => format!("Postfix {op}"),
            ExprKind::Unary { op, .. } => format!("Prefix {op}"),
            ExprKind::Binary { op, .. } => format!("Binary {op}"),
            ExprKind::Assign { op, .. } => format!("Assign {op}"),
            ExprKind::Conditional { .. } => "Conditional".into(),
            ExprKind::Index { .. } => "Index".into(),
            ExprKind::Field { field, .. } => format!("Field {field}"),
            ExprKind::Call { .. } => "Call".into(),
            ExprKind::Constructor { .. } => "Constructor".into(),
            ExprKind::Qualified { qualifier, args } => {
                return self.group("Qualified", self.ast[id].span, |this| {
                    this.qualifier(qualifier);
                    this.nodes(args.iter().copied());
                });
            }
            ExprKind::Cast { .. } => "Cast".into(),
            ExprKind::InitializerList(_) => "InitializerList".into(),
            ExprKind::Error => "Error".into(),
        };
        self.plain(label, id);
    }

    fn stmt(&mut self, id: StmtId) {
        let span = self.ast[id].span;
        let label = match &self.ast[id].kind {
            StmtKind::Decl(decl) => return self.nodes([*decl]),
            StmtKind::Expr(_) => "Expr",
            StmtKind::Empty => "Empty",
            StmtKind::Block(_) => "Block",
            StmtKind::If { .. } => "If",
            StmtKind::Switch { .. } => "Switch",
            StmtKind::Case(_) => "Case",
            StmtKind::Default => "Default",
            StmtKind::While { .. } => "While",
            StmtKind::DoWhile { .. } => "DoWhile",
            &StmtKind::For { init, condition, step, body } => {
                return self.group("For", span, |this| {
                    this.nodes([init]);
                    match condition {
                        Some(Condition::Expr(test)) => this.over("Condition", Span::NONE, [test]),
                        Some(Condition::Decl(test)) => this.over("Condition", Span::NONE, [test]),
                        None => {}
                    }
                    step.into_iter().for_each(|step| this.over("Step", Span::NONE, [step]));
                    this.nodes([body]);
                });
            }
            StmtKind::Continue => "Continue",
            StmtKind::Break => "Break",
            StmtKind::Return(_) => "Return",
            StmtKind::Discard => "Discard",
            StmtKind::Jump(jump) => return self.plain(format!("Jump {jump}"), id),
            StmtKind::Attributed { attributes, statement } => {
                return self.group("Attributed", span, |this| {
                    this.attributes(attributes);
                    this.nodes([*statement]);
                });
            }
            StmtKind::Error => "Error",
        };
        self.plain(label, id);
    }

    fn decl(&mut self, id: DeclId) {
        let span = self.ast[id].span;
        match &self.ast[id].kind {
            DeclKind::Variables(variables) => self.group("Variables", span, |this| {
                this.full_type(&variables.ty);
                variables.declarators.iter().for_each(|each| this.declarator("Declarator", each));
            }),
            DeclKind::Function(function) => {
                self.group(format!("Function {}", function.name), span, |this| {
                    this.function(function)
                });
            }
            DeclKind::Block(block) => {
                self.group(format!("InterfaceBlock {}", block.name), span, |this| {
                    this.qualifiers(&block.qualifiers);
                    this.nodes(block.members.iter().copied());
                    block
                        .instance
                        .iter()
                        .for_each(|instance| this.declarator("Instance", instance));
                })
            }
            DeclKind::ForwardBlock { qualifiers, name } => {
                self.group(format!("ForwardBlock {name}"), span, |this| {
                    this.qualifiers(qualifiers)
                });
            }
            DeclKind::Precision { precision, .. } => {
                self.plain(format!("Precision {precision}"), id)
            }
            DeclKind::Defaults(qualifiers) => {
                self.group("Defaults", span, |this| this.qualifiers(qualifiers))
            }
            DeclKind::Requalify { qualifiers, names } => self.group("Requalify", span, |this| {
                this.qualifiers(qualifiers);
                this.names(names);
            }),
            DeclKind::SpirvExecutionMode(spirv) => self.spirv(spirv),
            DeclKind::Directive(directive) => self.plain(format!("Directive {directive}"), id),
            DeclKind::Empty => self.plain("Empty", id),
            DeclKind::Error => self.plain("Error", id),
        }
    }

    fn function(&mut self, function: &Function) {
        function.spirv_instruction.iter().for_each(|spirv| self.spirv(spirv));
        self.attributes(&function.attributes);
        self.full_type(&function.return_type);
        for parameter in &function.parameters {
            self.group(named("Parameter", parameter.name.as_ref()), parameter.span, |this| {
                this.full_type(&parameter.ty);
                this.array(&parameter.array);
            });
        }
        if function.is_variadic {
            self.group("Variadic", Span::NONE, |_| {});
        }
        self.attributes(&function.trailing_attributes);
        self.nodes(function.body);
    }

    fn declarator(&mut self, label: &str, declarator: &Declarator) {
        self.group(named(label, Some(&declarator.name)), declarator.span, |this| {
            this.array(&declarator.array);
            this.nodes(declarator.initializer);
        });
    }

    fn attributes(&mut self, attributes: &[Attribute]) {
        for Attribute { name, args, span } in attributes {
            self.over(format!("Attribute {name}"), *span, args.iter().copied());
        }
    }

    fn names(&mut self, names: &[Ident]) {
        names.iter().for_each(|name| self.group(format!("Name {name}"), name.span, |_| {}));
    }

    fn full_type(&mut self, ty: &FullType) {
        self.qualifiers(&ty.qualifiers);
        self.nodes([ty.specifier]);
    }

    fn ty(&mut self, id: TypeSpecId) {
        let ty = &self.ast[id];
        let label = match ty.kind {
            TypeSpecifierKind::Named(_) => "TypeName",
            TypeSpecifierKind::Struct(_) => "Struct",
            _ => "Type",
        };
        self.group(named(label, ty.name()), ty.span, |this| {
            match &ty.kind {
                TypeSpecifierKind::Builtin(_) | TypeSpecifierKind::Named(_) => {}
                TypeSpecifierKind::Parameterized { args, .. } => {
                    this.nodes(args.iter().map(|arg| match *arg {
                        TypeArgument::Type(id) => NodeId::Type(id),
                        TypeArgument::Expr(id) => NodeId::Expr(id),
                    }));
                }
                TypeSpecifierKind::Struct(definition) => {
                    this.nodes(definition.members.iter().copied())
                }
                TypeSpecifierKind::Spirv(spirv) => this.spirv(spirv),
            }
            this.array(&ty.array);
        });
    }

    fn array(&mut self, array: &[ArraySize]) {
        array.iter().for_each(|dimension| self.over("Array", dimension.span, dimension.size));
    }

    fn qualifiers(&mut self, qualifiers: &[Qualifier]) {
        qualifiers.iter().for_each(|qualifier| self.qualifier(qualifier));
    }

    fn qualifier(&mut self, Qualifier { kind, span }: &Qualifier) {
        match kind {
            QualifierKind::Plain(plain) => self.group(format!("Qualifier {plain}"), *span, |_| {}),
            QualifierKind::Layout(items) => self.group("Layout", *span, |this| {
                items.iter().for_each(|item| this.over(item.name.as_str(), item.span, item.value));
            }),
            QualifierKind::Subroutine(names) => {
                self.group("Subroutine", *span, |this| this.names(names))
            }
            QualifierKind::Spirv(spirv) => self.spirv(spirv),
        }
    }

    fn spirv(&mut self, spirv: &Spirv) {
        self.group(spirv.keyword.as_str(), spirv.span, |this| {
            for arg in &spirv.args {
                match arg {
                    SpirvArgument::List { name, values } => {
                        this.over(format!("{name} []"), name.span, values.iter().copied());
                    }
                    SpirvArgument::Named { name, value } => {
                        this.over(name.as_str(), name.span, [*value])
                    }
                    SpirvArgument::Expr(value) => this.nodes([*value]),
                    SpirvArgument::Id(value) => this.over("spirv_id", Span::NONE, [*value]),
                    SpirvArgument::Type(ty) => this.nodes([*ty]),
                }
            }
        });
    }
}

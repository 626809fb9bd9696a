//! The one description of which nodes a node refers to, in source order.

use crate::{Ast, DeclId, ExprId, NodeId, StmtId, TypeSpecId};

/// Any of [`ExprId`], [`StmtId`], [`DeclId`], [`TypeSpecId`] and [`NodeId`].
pub trait Id: Copy + Into<NodeId> + sealed::Sealed {}

pub(crate) mod sealed {
    pub trait Sealed: Sized {
        /// `node`, if it is of this kind.
        fn from_node(node: crate::NodeId) -> Option<Self>;
    }
}

macro_rules! ids {
    ($($id:ident: $pattern:pat => $value:ident,)*) => {$(
        impl Id for $id {}

        impl sealed::Sealed for $id {
            fn from_node(node: NodeId) -> Option<Self> {
                match Some(node) {
                    Some($pattern) => Some($value),
                    _ => None,
                }
            }
        }
    )*};
}

ids! {
    ExprId: NodeId::Expr(id) => id,
    StmtId: NodeId::Stmt(id) => id,
    DeclId: NodeId::Decl(id) => id,
    TypeSpecId: NodeId::Type(id) => id,
    NodeId: id => id,
}

impl Ast {
    /// The nodes that `node` refers to directly, in source order.
    pub fn children<I: Id>(&self, node: I) -> impl DoubleEndedIterator<Item = NodeId> + use<I> {
        let mut children = Vec::new();
        self.for_each_child(node.into(), |child| children.push(child));
        children.into_iter()
    }

    pub(crate) fn for_each_child(&self, node: NodeId, each: impl FnMut(NodeId)) {
        shared::Children(each).of(self, node);
    }

    /// Replaces each child of `node` by what `map` gives, which has to be of the same kind.
    pub(crate) fn map_children(&mut self, node: NodeId, map: impl FnMut(NodeId) -> NodeId) {
        unique::Children(map).of(self, node);
    }
}

impl<F: FnMut(NodeId)> shared::Children<F> {
    fn id(&mut self, id: &impl Id) {
        (self.0)((*id).into());
    }
}

impl<F: FnMut(NodeId) -> NodeId> unique::Children<F> {
    fn id<I: Id>(&mut self, id: &mut I) {
        *id = I::from_node((self.0)((*id).into())).unwrap_or(*id);
    }
}

/// Writes the description once for `&` and once for `&mut`.
macro_rules! describe {
    ($module:ident, $iter:ident, [$($bound:tt)*] $(, $m:tt)?) => {
        mod $module {
            use crate::*;

            pub(super) struct Children<F>(pub(super) F);

            impl<F: $($bound)*> Children<F> {
                pub(super) fn of(&mut self, ast: &$($m)? Ast, node: NodeId) {
                    match node {
                        NodeId::Expr(id) => self.expr(&$($m)? ast[id].kind),
                        NodeId::Stmt(id) => self.stmt(&$($m)? ast[id].kind),
                        NodeId::Decl(id) => self.decl(&$($m)? ast[id].kind),
                        NodeId::Type(id) => self.ty(&$($m)? ast[id]),
                    }
                }

                fn ids<'a, I: Id + 'a>(&mut self, ids: impl IntoIterator<Item = &'a $($m)? I>) {
                    ids.into_iter().for_each(|id| self.id(id));
                }

                fn expr(&mut self, kind: &$($m)? ExprKind) {
                    match kind {
                        ExprKind::Name(_) | ExprKind::Literal(_) | ExprKind::Error => {}
                        ExprKind::Unary { operand: id, .. } | ExprKind::Field { base: id, .. } => self.id(id),
                        ExprKind::Binary { lhs, rhs, .. } | ExprKind::Assign { lhs, rhs, .. } => {
                            self.ids([lhs, rhs]);
                        }
                        ExprKind::Conditional { condition, then, otherwise } => {
                            self.ids([condition, then, otherwise]);
                        }
                        ExprKind::Index { base, index } => self.ids([base, index]),
                        ExprKind::Call { callee, args } => {
                            self.id(callee);
                            self.ids(args);
                        }
                        ExprKind::Constructor { ty, args } => {
                            self.id(ty);
                            self.ids(args);
                        }
                        ExprKind::Qualified { qualifier, args } => {
                            self.qualifier(qualifier);
                            self.ids(args);
                        }
                        ExprKind::Cast { ty, operand } => {
                            self.id(ty);
                            self.id(operand);
                        }
                        ExprKind::InitializerList(items) => self.ids(items),
                    }
                }

                fn stmt(&mut self, kind: &$($m)? StmtKind) {
                    match kind {
                        StmtKind::Empty | StmtKind::Default | StmtKind::Continue | StmtKind::Break
                        | StmtKind::Discard | StmtKind::Jump(_) | StmtKind::Error => {}
                        StmtKind::Decl(id) => self.id(id),
                        StmtKind::Expr(id) | StmtKind::Case(id) => self.id(id),
                        StmtKind::Return(value) => self.ids(value),
                        StmtKind::Block(body) => self.ids(body),
                        StmtKind::If { condition, then, otherwise } => {
                            self.id(condition);
                            self.id(then);
                            self.ids(otherwise);
                        }
                        StmtKind::Switch { selector, body } => {
                            self.id(selector);
                            self.ids(body);
                        }
                        StmtKind::While { condition, body } => {
                            self.condition(condition);
                            self.id(body);
                        }
                        StmtKind::DoWhile { body, condition } => {
                            self.id(body);
                            self.id(condition);
                        }
                        StmtKind::For { init, condition, step, body } => {
                            self.id(init);
                            condition.$iter().for_each(|condition| self.condition(condition));
                            self.ids(step);
                            self.id(body);
                        }
                        StmtKind::Attributed { attributes, statement } => {
                            self.attributes(attributes);
                            self.id(statement);
                        }
                    }
                }

                fn condition(&mut self, condition: &$($m)? Condition) {
                    match condition {
                        Condition::Expr(id) => self.id(id),
                        Condition::Decl(id) => self.id(id),
                    }
                }

                fn decl(&mut self, kind: &$($m)? DeclKind) {
                    match kind {
                        DeclKind::Directive(_) | DeclKind::Empty | DeclKind::Error => {}
                        DeclKind::Variables(Variables { ty, declarators }) => {
                            self.full_type(ty);
                            declarators.$iter().for_each(|declarator| self.declarator(declarator));
                        }
                        DeclKind::Function(function) => {
                            function.spirv_instruction.$iter().for_each(|spirv| self.spirv(spirv));
                            self.attributes(&$($m)? function.attributes);
                            self.full_type(&$($m)? function.return_type);
                            for Parameter { ty, array, .. } in function.parameters.$iter() {
                                self.full_type(ty);
                                self.array(array);
                            }
                            self.attributes(&$($m)? function.trailing_attributes);
                            self.ids(&$($m)? function.body);
                        }
                        DeclKind::Block(block) => {
                            self.qualifiers(&$($m)? block.qualifiers);
                            self.ids(&$($m)? block.members);
                            block.instance.$iter().for_each(|instance| self.declarator(instance));
                        }
                        DeclKind::Precision { ty, .. } => self.id(ty),
                        DeclKind::ForwardBlock { qualifiers, .. }
                        | DeclKind::Defaults(qualifiers)
                        | DeclKind::Requalify { qualifiers, .. } => self.qualifiers(qualifiers),
                        DeclKind::SpirvExecutionMode(spirv) => self.spirv(spirv),
                    }
                }

                fn declarator(&mut self, Declarator { array, initializer, .. }: &$($m)? Declarator) {
                    self.array(array);
                    self.ids(initializer);
                }

                fn attributes(&mut self, attributes: &$($m)? [Attribute]) {
                    self.ids(attributes.$iter().flat_map(|Attribute { args, .. }| args));
                }

                fn full_type(&mut self, FullType { qualifiers, specifier }: &$($m)? FullType) {
                    self.qualifiers(qualifiers);
                    self.id(specifier);
                }

                fn ty(&mut self, TypeSpecifier { kind, array, .. }: &$($m)? TypeSpecifier) {
                    match kind {
                        TypeSpecifierKind::Builtin(_) | TypeSpecifierKind::Named(_) => {}
                        TypeSpecifierKind::Parameterized { args, .. } => {
                            args.$iter().for_each(|arg| match arg {
                                TypeArgument::Type(id) => self.id(id),
                                TypeArgument::Expr(id) => self.id(id),
                            });
                        }
                        TypeSpecifierKind::Struct(definition) => self.ids(&$($m)? definition.members),
                        TypeSpecifierKind::Spirv(spirv) => self.spirv(spirv),
                    }
                    self.array(array);
                }

                fn array(&mut self, array: &$($m)? [ArraySize]) {
                    self.ids(array.$iter().flat_map(|ArraySize { size, .. }| size));
                }

                fn qualifiers(&mut self, qualifiers: &$($m)? [Qualifier]) {
                    qualifiers.$iter().for_each(|qualifier| self.qualifier(qualifier));
                }

                fn qualifier(&mut self, Qualifier { kind, .. }: &$($m)? Qualifier) {
                    match kind {
                        QualifierKind::Plain(_) | QualifierKind::Subroutine(_) => {}
                        QualifierKind::Layout(items) => {
                            self.ids(items.$iter().flat_map(|LayoutItem { value, .. }| value));
                        }
                        QualifierKind::Spirv(spirv) => self.spirv(spirv),
                    }
                }

                fn spirv(&mut self, spirv: &$($m)? Spirv) {
                    spirv.args.$iter().for_each(|arg| match arg {
                        SpirvArgument::List { values, .. } => self.ids(values),
                        SpirvArgument::Named { value: id, .. } | SpirvArgument::Expr(id) | SpirvArgument::Id(id) => self.id(id),
                        SpirvArgument::Type(id) => self.id(id),
                    });
                }
            }
        }
    };
}

describe!(shared, iter, [FnMut(NodeId)]);
describe!(unique, iter_mut, [FnMut(NodeId) -> NodeId], mut);

//! Macros that write the parts which every language's tree has.

/// Defines an enum with `as_str` and `Display`, documenting each variant by its spelling.
#[doc(hidden)]
#[macro_export]
macro_rules! spelled {
    ($(#[$meta:meta])* $name:ident { $($variant:ident = $text:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        pub enum $name {
            $(#[doc = concat!("Written `` ", $text, " ``.")] $variant,)*
        }

        impl $name {
            /// Every member.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// How it is written in a shader.
            pub const fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)*
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(self.as_str())
            }
        }
    };
}

/// Gives the `Ast` and the `NodeId` in scope the methods and conversions for each of their arenas.
#[doc(hidden)]
#[macro_export]
macro_rules! node_access {
    ($($what:literal: $variant:ident, $id:ident, $node:ident, $kind:ident, $arena:ident, $add:ident;)*) => {
        impl Ast {
            /// Where a node is written.
            pub fn span(&self, node: impl Into<NodeId>) -> $crate::Span {
                match node.into() {
                    $(NodeId::$variant(id) => self[id].span,)*
                }
            }
        }

        $(impl Ast {
            #[doc = concat!("Adds ", $what, ", or a [`", stringify!($kind), "`] without a span.")]
            ///
            /// It becomes part of the shader once another node or [`items`](Self::items) refers to it.
            #[inline]
            pub fn $add(&mut self, node: impl Into<$node>) -> $id {
                self.$arena.alloc(node.into())
            }

            #[doc = concat!("Every [`", stringify!($node), "`] in the order of its id, also those that nothing refers to.")]
            pub fn $arena(&self) -> impl DoubleEndedIterator<Item = ($id, &$node)> + ExactSizeIterator {
                self.$arena.iter()
            }
        }

        impl std::ops::Index<$id> for Ast {
            type Output = $node;

            #[inline]
            fn index(&self, id: $id) -> &$node {
                &self.$arena[id]
            }
        }

        impl std::ops::IndexMut<$id> for Ast {
            #[inline]
            fn index_mut(&mut self, id: $id) -> &mut $node {
                &mut self.$arena[id]
            }
        }

        impl From<$id> for NodeId {
            fn from(id: $id) -> Self {
                Self::$variant(id)
            }
        }

        impl From<$kind> for $node {
            fn from(kind: $kind) -> Self {
                Self::new(kind, $crate::Span::NONE)
            }
        })*
    };
}

/// Declares a visitor's two methods for one kind of node.
#[doc(hidden)]
#[macro_export]
macro_rules! visitor_hooks {
    ($ast:ty; $what:literal $id:ident $enter:ident $leave:ident) => {
        #[doc = concat!("Called on ", $what, " before its children.")]
        fn $enter(&mut self, ast: $ast, id: $id) -> $crate::tree::Flow {
            let _ = (ast, id);
            $crate::tree::Flow::Continue
        }

        #[doc = concat!("Called on ", $what, " after its children.")]
        fn $leave(&mut self, ast: $ast, id: $id) {
            let _ = (ast, id);
        }
    };
}

/// Defines `Walk(tree, visitor)`, the `Walker` for the `Visit` and the `VisitMut` in scope.
#[doc(hidden)]
#[macro_export]
macro_rules! visitor_walk {
    ($($variant:ident: $enter:ident, $leave:ident;)*) => {
        struct Walk<'v, A, V: ?Sized>(A, &'v mut V);

        impl<'ast, V: Visit<'ast> + ?Sized> $crate::tree::Walker for Walk<'_, &'ast Ast, V> {
            $crate::visitor_walk!(@body $($variant $enter $leave)*);
        }

        impl<V: VisitMut + ?Sized> $crate::tree::Walker for Walk<'_, &mut Ast, V> {
            $crate::visitor_walk!(@body $($variant $enter $leave)*);
        }
    };
    (@body $($variant:ident $enter:ident $leave:ident)*) => {
        type Node = NodeId;

        fn enter(&mut self, node: NodeId) -> $crate::tree::Flow {
            match node {
                $(NodeId::$variant(id) => self.1.$enter(self.0, id),)*
            }
        }

        fn children(&self, node: NodeId, each: impl FnMut(NodeId)) {
            self.0.for_each_child(node, each);
        }

        fn leave(&mut self, node: NodeId) {
            match node {
                $(NodeId::$variant(id) => self.1.$leave(self.0, id),)*
            }
        }
    };
}

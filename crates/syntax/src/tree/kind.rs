//! The kinds of node and token.

use glsl_front_ast::{Ast, DeclKind, ExprKind, NodeId, StmtKind};
use glsl_front_preprocessor::TokenKind;

macro_rules! syntax_kinds {
    ($($(#[$doc:meta])+ $kind:ident,)*) => {
        /// What a node or a token of a [`SyntaxTree`](crate::SyntaxTree) is.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum SyntaxKind {
            $($(#[$doc])+ $kind,)*
        }

        const ALL: &[SyntaxKind] = &[$(SyntaxKind::$kind,)*];
    };
}

syntax_kinds! {
    /// The token of blanks, a byte-order mark or a line continuation.
    Whitespace,
    /// The token of LF, CR or CRLF.
    Newline,
    /// The token from `//` to the end of the line.
    LineComment,
    /// The token from `/*` to `*/`, or to the end of the file.
    BlockComment,
    /// The token of a name.
    Identifier,
    /// The token of a keyword or a built-in type.
    Keyword,
    /// The token of a number.
    Number,
    /// The token of a string, or of the path in an `#include`.
    String,
    /// The token of an operator, a bracket or a separator. Its text tells which.
    Punctuator,
    /// The token of characters that GLSL does not have.
    Unknown,

    /// The root.
    File,
    /// One comment.
    Comment,
    /// From a `#` to the last word of its line.
    Directive,
    /// The name of a macro with its arguments, outside directives.
    MacroCall,
    /// The lines of a branch that is not taken, with the directives among them.
    Excluded,
    /// Text that does not parse. It is empty where something is missing.
    Error,

    /// `uniform float a, b[2];` or `struct S { int i; };`
    VariablesDecl,
    /// A prototype or a definition.
    FunctionDecl,
    /// An interface block, or a forward declaration of one.
    BlockDecl,
    /// `precision highp float;`
    PrecisionDecl,
    /// `layout(local_size_x = 8) in;` or `invariant gl_Position;`
    QualifierDecl,
    /// Any other declaration, such as a lone `;`.
    OtherDecl,
    /// A name that is being declared.
    Name,
    /// `b[2] = {1.0, 2.0}`
    Declarator,
    /// `inout float weight`
    Parameter,
    /// `const` or `layout(...)`
    Qualifier,
    /// `binding = 1`
    LayoutItem,
    /// One entry of `[[...]]`.
    Attribute,
    /// `vec3`, `Light[4]` or `struct { int i; }`
    TypeSpecifier,
    /// `[4]` in a type or a declarator.
    ArraySize,

    /// A declaration as a statement.
    DeclStmt,
    /// `a = b;`
    ExprStmt,
    /// `;`
    EmptyStmt,
    /// `{ ... }`
    BlockStmt,
    /// `if`, with all its `else if` and its `else`.
    IfStmt,
    /// `switch (a) { ... }`
    SwitchStmt,
    /// `case 1:` or `default:`
    CaseLabel,
    /// `while (a) ...`
    WhileStmt,
    /// `do ... while (a);`
    DoWhileStmt,
    /// `for (...) ...`
    ForStmt,
    /// `return a;`
    ReturnStmt,
    /// `break;`, `continue;`, `discard;` and their like.
    JumpStmt,
    /// `[[unroll]] for (...) ...`
    AttributedStmt,
    /// Any other statement.
    OtherStmt,

    /// `a`
    NameExpr,
    /// `1.0`
    LiteralExpr,
    /// `(a)`
    ParenExpr,
    /// `-a` or `a++`
    UnaryExpr,
    /// `a + b - c`: operands between operators of one precedence.
    BinaryExpr,
    /// `a += b`
    AssignExpr,
    /// `a ? b : c`
    ConditionalExpr,
    /// `a[i]`
    IndexExpr,
    /// `a.xyz`
    FieldExpr,
    /// `f(a)`
    CallExpr,
    /// `vec2(a)` or `nonuniformEXT(a)`
    ConstructorExpr,
    /// `(float) a`
    CastExpr,
    /// `{a, b}`
    InitializerList,
    /// Any other expression.
    OtherExpr,
    /// A node that is no declaration, statement, expression or type.
    Other,
}

impl SyntaxKind {
    /// Whether this is white space or a comment.
    pub const fn is_trivia(self) -> bool {
        matches!(
            self,
            Self::Whitespace
                | Self::Newline
                | Self::LineComment
                | Self::BlockComment
                | Self::Comment
        )
    }

    pub(super) fn of_token(scanned: TokenKind) -> Self {
        match scanned {
            TokenKind::Identifier => Self::Identifier,
            TokenKind::Number => Self::Number,
            TokenKind::String => Self::String,
            TokenKind::Newline => Self::Newline,
            TokenKind::LineComment => Self::LineComment,
            _ if scanned.is_comment() => Self::BlockComment,
            _ if scanned.is_trivia() => Self::Whitespace,
            _ if scanned.spelling().is_some() => Self::Punctuator,
            _ => Self::Unknown,
        }
    }

    pub(super) fn of_node(ast: &Ast, node: NodeId) -> Self {
        match node {
            NodeId::Type(_) => Self::TypeSpecifier,
            NodeId::Decl(id) => match ast[id].kind {
                DeclKind::Variables(_) => Self::VariablesDecl,
                DeclKind::Function(_) => Self::FunctionDecl,
                DeclKind::Block(_) | DeclKind::ForwardBlock { .. } => Self::BlockDecl,
                DeclKind::Precision { .. } => Self::PrecisionDecl,
                DeclKind::Defaults(_) | DeclKind::Requalify { .. } => Self::QualifierDecl,
                DeclKind::Directive(_) => Self::Directive,
                DeclKind::Error => Self::Error,
                _ => Self::OtherDecl,
            },
            NodeId::Stmt(id) => match ast[id].kind {
                StmtKind::Decl(decl) if matches!(ast[decl].kind, DeclKind::Directive(_)) => {
                    Self::Directive
                }
                StmtKind::Decl(_) => Self::DeclStmt,
                StmtKind::Expr(_) => Self::ExprStmt,
                StmtKind::Empty => Self::EmptyStmt,
                StmtKind::Block(_) => Self::BlockStmt,
                StmtKind::If { .. } => Self::IfStmt,
                StmtKind::Switch { .. } => Self::SwitchStmt,
                StmtKind::Case(_) | StmtKind::Default => Self::CaseLabel,
                StmtKind::While { .. } => Self::WhileStmt,
                StmtKind::DoWhile { .. } => Self::DoWhileStmt,
                StmtKind::For { .. } => Self::ForStmt,
                StmtKind::Return(_) => Self::ReturnStmt,
                StmtKind::Continue | StmtKind::Break | StmtKind::Discard | StmtKind::Jump(_) => {
                    Self::JumpStmt
                }
                StmtKind::Attributed { .. } => Self::AttributedStmt,
                StmtKind::Error => Self::Error,
                _ => Self::OtherStmt,
            },
            NodeId::Expr(id) => match ast[id].kind {
                ExprKind::Name(_) => Self::NameExpr,
                ExprKind::Literal(_) => Self::LiteralExpr,
                ExprKind::Unary { .. } => Self::UnaryExpr,
                ExprKind::Binary { .. } => Self::BinaryExpr,
                ExprKind::Assign { .. } => Self::AssignExpr,
                ExprKind::Conditional { .. } => Self::ConditionalExpr,
                ExprKind::Index { .. } => Self::IndexExpr,
                ExprKind::Field { .. } => Self::FieldExpr,
                ExprKind::Call { .. } => Self::CallExpr,
                ExprKind::Constructor { .. } | ExprKind::Qualified { .. } => Self::ConstructorExpr,
                ExprKind::Cast { .. } => Self::CastExpr,
                ExprKind::InitializerList(_) => Self::InitializerList,
                ExprKind::Error => Self::Error,
                _ => Self::OtherExpr,
            },
            _ => Self::Other,
        }
    }
}

/// Tells rowan that its raw kinds are [`SyntaxKind`]s. The raw numbers may change between releases.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Glsl {}

impl rowan::Language for Glsl {
    type Kind = SyntaxKind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> SyntaxKind {
        ALL.get(usize::from(raw.0)).copied().unwrap_or(SyntaxKind::Error)
    }

    fn kind_to_raw(kind: SyntaxKind) -> rowan::SyntaxKind {
        rowan::SyntaxKind(kind as u16)
    }
}

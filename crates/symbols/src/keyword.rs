//! The parts that a keyword can play in the grammar.

/// What a word is to the grammar, when it is not a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Keyword {
    /// A built-in type, such as `vec3`.
    Type,
    /// A qualifier of one word, such as `uniform`.
    Qualifier,
    /// A statement of one word, such as `demote`.
    Jump,
    /// A word with a part of its own in the grammar, such as `if`. Match it as `Keyword::Syntax(_)`.
    Syntax(SyntaxKeyword),
    /// A word that a shader may not use.
    Reserved,
}

macro_rules! syntax_keywords {
    ($($variant:ident = $word:literal,)*) => {
        /// A keyword that has a terminal of its own in the grammar.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        #[doc(hidden)]
        pub enum SyntaxKeyword {
            $(#[doc = concat!("`", $word, "`")] $variant,)*
        }

        impl SyntaxKeyword {
            /// The word as it is written.
            pub const fn name(self) -> &'static str {
                match self {
                    $(SyntaxKeyword::$variant => $word,)*
                }
            }

            /// The keyword that is written so, in the versions that have it.
            pub fn from_name(word: &str) -> Option<SyntaxKeyword> {
                match word {
                    $($word => Some(SyntaxKeyword::$variant),)*
                    _ => None,
                }
            }
        }
    };
}

syntax_keywords! {
    Break = "break",
    Case = "case",
    Continue = "continue",
    Default = "default",
    Discard = "discard",
    Do = "do",
    Else = "else",
    False = "false",
    For = "for",
    If = "if",
    Layout = "layout",
    Precision = "precision",
    Return = "return",
    Struct = "struct",
    Subroutine = "subroutine",
    Switch = "switch",
    True = "true",
    While = "while",
    SpirvInstruction = "spirv_instruction",
    SpirvExecutionMode = "spirv_execution_mode",
    SpirvExecutionModeId = "spirv_execution_mode_id",
    SpirvDecorate = "spirv_decorate",
    SpirvDecorateId = "spirv_decorate_id",
    SpirvDecorateString = "spirv_decorate_string",
    SpirvType = "spirv_type",
    SpirvStorageClass = "spirv_storage_class",
    SpirvByReference = "spirv_by_reference",
    SpirvLiteral = "spirv_literal",
    SpirvId = "spirv_id",
}

impl std::fmt::Display for SyntaxKeyword {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(self.name())
    }
}

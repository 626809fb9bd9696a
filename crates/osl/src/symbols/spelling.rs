//! Spells types and symbols as OSL would.

use super::{BaseType, SymbolId, SymbolKind, SymbolTable, Type};

/// The bytes that a declaration may take in a message, since a function can have any number of parameters.
const LONGEST_IN_MESSAGE: usize = 400;

impl SymbolTable {
    /// A type as OSL spells it: `float[3]`, `closure color`, or a struct's name.
    pub fn type_name(&self, ty: Type) -> String {
        Spelling::new(self, usize::MAX).ty(ty)
    }

    /// A symbol as it would be declared: `output float a[2]`, `float dot(vector A, vector B)`.
    pub fn describe(&self, id: SymbolId) -> String {
        Spelling::new(self, usize::MAX).declaration(id)
    }

    pub(crate) fn describe_briefly(&self, id: SymbolId) -> String {
        Spelling::new(self, LONGEST_IN_MESSAGE).declaration(id)
    }
}

/// Text that ends in `...` once it has reached its greatest length.
struct Spelling<'a> {
    table: &'a SymbolTable,
    text: String,
    longest: usize,
    is_cut: bool,
}

impl<'a> Spelling<'a> {
    fn new(table: &'a SymbolTable, longest: usize) -> Self {
        Self { table, text: String::new(), longest, is_cut: false }
    }

    fn ty(mut self, ty: Type) -> String {
        self.variable(false, ty, &[]);
        self.text
    }

    fn declaration(mut self, id: SymbolId) -> String {
        let symbol = &self.table[id];
        match symbol.kind {
            SymbolKind::Shader | SymbolKind::Struct => {
                self.push(symbol.kind.label());
                self.push(" ");
                self.push(&symbol.name);
            }
            kind => self.variable(
                symbol.is_output && kind != SymbolKind::Global,
                symbol.ty,
                &[" ", &symbol.name],
            ),
        }
        let Some(signature) = symbol.signature() else { return self.text };
        self.push("(");
        let mut separator = "";
        for param in &signature.params {
            if self.is_cut {
                break;
            }
            self.push(std::mem::replace(&mut separator, ", "));
            self.variable(param.is_output, param.ty, &[" ", &param.name]);
        }
        if signature.rest.is_some() {
            self.push(separator);
            self.push("...");
        }
        self.push(")");
        self.text
    }

    fn variable(&mut self, is_output: bool, ty: Type, name: &[&str]) {
        self.push(if is_output { "output " } else { "" });
        self.push(match ty.base() {
            BaseType::Simple(ty) => ty.as_str(),
            BaseType::Closure => "closure color",
            BaseType::Struct(id) => &self.table[id].name,
            BaseType::Any => "anytype",
            BaseType::Error => "{error}",
        });
        name.iter().for_each(|part| self.push(part));
        if let Some(length) = ty.array_length() {
            self.push(&length.to_string());
        }
    }

    fn push(&mut self, part: &str) {
        if !self.is_cut {
            let fitting = part.floor_char_boundary(self.longest - self.text.len());
            self.is_cut = fitting < part.len();
            self.text.extend([&part[..fitting], if self.is_cut { "..." } else { "" }]);
        }
    }
}

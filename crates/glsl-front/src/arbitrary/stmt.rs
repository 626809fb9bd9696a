//! Writes statements. Start at [`Generator::statements`].

use super::state::{Access, Generator};
use super::ty::Ty;
use crate::Stage;

/// The depth of the expressions in a statement.
const DEPTH: usize = 3;

/// Where a statement stands.
#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub(super) result: Option<&'a Ty>,
    /// The names of the globals, which a local may shadow.
    pub(super) globals: &'a [String],
    pub(super) is_in_loop: bool,
    /// How many more statements may nest here.
    pub(super) depth: usize,
}

impl Generator<'_, '_> {
    /// Writes the indented contents of a pair of braces, without closing their scope.
    pub(super) fn statements(&mut self, context: Context<'_>) {
        self.indent += 1;
        for _ in 0..self.below(context.depth + 3) {
            self.statement(context);
        }
        self.indent -= 1;
    }

    fn block(&mut self, head: &str, context: Context<'_>, tail: &str) {
        let outer = self.variables.len();
        self.line(format!("{head}{{"));
        self.statements(Context { depth: context.depth - 1, ..context });
        self.variables.truncate(outer);
        self.line(format!("}}{tail}"));
    }

    fn statement(&mut self, context: Context<'_>) {
        let looping = Context { is_in_loop: true, ..context };
        // ESSL 1.00 has to support only loops that count to a constant (its appendix A).
        let has_while = self.since(110, 300);
        match self.below(if context.depth == 0 { 9 } else { 16 }) {
            0..3 => self.local(context),
            3..7 => self.simple(),
            7 => self.jump(context),
            8 => {
                let remark = self.pick(&["// remark", "/* { */;", "#pragma STDGL remark"]);
                self.line(remark);
            }
            9 | 10 => {
                let mut word = "if";
                for _ in 0..=self.below(3) {
                    let head = format!("{word} ({}) ", self.expr(&Ty::BOOL, DEPTH));
                    self.block(&head, context, "");
                    word = "else if";
                }
                if self.one_in(2) {
                    self.block("else ", context, "");
                }
            }
            11 => {
                let (name, count) = (self.fresh("i"), self.below(9));
                let head = format!("for (int {name} = 0; {name} < {count}; {name}++) ");
                self.declare(name, Ty::INT, Access::ReadOnly);
                self.block(&head, looping, "");
                self.variables.pop();
            }
            12 if has_while => {
                let head = format!("while ({}) ", self.expr(&Ty::BOOL, DEPTH));
                self.block(&head, looping, "");
            }
            13 if has_while => {
                let tail = format!(" while ({});", self.expr(&Ty::BOOL, DEPTH));
                self.block("do ", looping, &tail);
            }
            14 if self.is_modern() => self.switch(context),
            _ => self.block("", context, ""),
        }
    }

    fn local(&mut self, context: Context<'_>) {
        let is_declared_once = |generator: &Self, name: &String| {
            generator.variables.iter().filter(|it| it.name == *name).count() == 1
        };
        let shadowed = if self.one_in(6) { self.pick_any(context.globals) } else { None };
        let name = shadowed.filter(|name| is_declared_once(self, name));
        let name = name.unwrap_or_else(|| self.fresh("v"));
        let (ty, access) = (self.ty(), self.pick(&[Access::Writable, Access::Constant]));
        let declaration = ty.declaring(&name);
        let text = match access {
            Access::Constant => format!("const {declaration} = {};", self.constant(&ty)),
            _ if self.one_in(5) => format!("{declaration};"),
            _ => format!("{declaration} = {};", self.initializer(&ty)),
        };
        self.line(text);
        self.declare(name, ty, access);
    }

    fn initializer(&mut self, ty: &Ty) -> String {
        let is_list = self.since_desktop(420) && self.one_in(2);
        let parts: Vec<_> = match ty {
            Ty::Array(element, length) if is_list => vec![&**element; *length],
            Ty::Struct(definition) if is_list => {
                definition.members.iter().map(|it| &it.1).collect()
            }
            _ => return self.expr(ty, DEPTH),
        };
        let parts: Vec<_> = parts.into_iter().map(|part| self.initializer(part)).collect();
        format!("{{ {} }}", parts.join(", "))
    }

    /// An assignment or a call.
    fn simple(&mut self) {
        let text = if self.one_in(4) {
            self.pick_any(&self.functions.clone()).and_then(|it| self.call(&it, DEPTH - 1))
        } else {
            let written = self.variable(|it| it.access == Access::Writable);
            let ty = written.filter(|_| !self.one_in(3)).map_or(Ty::FLOAT, |it| it.ty);
            self.assignment(&ty, DEPTH)
        };
        self.line(text.unwrap_or_default() + ";");
    }

    fn jump(&mut self, context: Context<'_>) {
        let condition = self.expr(&Ty::BOOL, DEPTH - 1);
        let jump = match self.below(3) {
            0 if context.is_in_loop => self.word("break; continue;").into(),
            1 if self.is_stage(Stage::Fragment) => "discard;".into(),
            _ => self.return_statement(context.result),
        };
        self.line(format!("if ({condition}) {jump}"));
    }

    pub(super) fn return_statement(&mut self, result: Option<&Ty>) -> String {
        result.map_or("return;".into(), |ty| format!("return {};", self.expr(ty, DEPTH)))
    }

    fn switch(&mut self, context: Context<'_>) {
        let selector = self.expr(&Ty::INT, DEPTH);
        self.line(format!("switch ({selector}) {{"));
        let mut value = 0;
        for _ in 0..=self.below(3) {
            value += 1 + self.below(4);
            let tail = self.pick(&[" break;", ""]);
            self.block(&format!("case {value}: "), context, tail);
        }
        let last = self.pick(&["case 0: break;", "default: break;"]);
        self.line(last);
        self.line("}");
    }
}

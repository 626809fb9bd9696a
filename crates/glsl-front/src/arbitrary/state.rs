//! What the generator knows as it writes, and how it chooses.
//!
//! Invariant: once the bytes run out every choice is 0, so choice 0 always ends a recursion.

use arbitrary::Unstructured;

use super::ty::Ty;
use crate::{Environment, Stage, Target, Version};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Constant,
    ReadOnly,
    Writable,
}

#[derive(Clone)]
pub(super) struct Variable {
    pub(super) name: String,
    pub(super) ty: Ty,
    pub(super) access: Access,
}

#[derive(Clone)]
pub(super) struct Function {
    pub(super) name: String,
    pub(super) result: Option<Ty>,
    pub(super) parameters: Vec<Ty>,
    /// Whether the last parameter is `out` or `inout`.
    pub(super) has_output: bool,
}

pub(super) struct Generator<'u, 'a> {
    choices: &'u mut Unstructured<'a>,
    pub(super) environment: Environment,
    pub(super) text: String,
    pub(super) indent: usize,
    names: usize,
    /// The variables in scope, the innermost last.
    pub(super) variables: Vec<Variable>,
    pub(super) structs: Vec<Ty>,
    pub(super) functions: Vec<Function>,
    pub(super) samplers: Vec<String>,
    /// Macros that stand for their one argument.
    pub(super) identities: Vec<String>,
    /// Whether the expression that is being written has to be constant.
    pub(super) is_constant: bool,
}

impl<'u, 'a> Generator<'u, 'a> {
    pub(super) fn new(choices: &'u mut Unstructured<'a>) -> Self {
        let mut generator = Generator {
            choices,
            environment: Environment::new(Version::ESSL_100),
            text: String::new(),
            indent: 0,
            names: 0,
            variables: Vec::new(),
            structs: Vec::new(),
            functions: Vec::new(),
            samplers: Vec::new(),
            identities: Vec::new(),
            is_constant: false,
        };
        let version = generator.pick(Version::ALL);
        let is_recent = version.at_least(430, 310);
        let stages = [Stage::Fragment, Stage::Vertex, Stage::Compute];
        let stage = generator.pick(&stages[..if is_recent { 3 } else { 2 }]);
        let target = if is_recent && generator.one_in(2) { Target::Vulkan } else { Target::OpenGl };
        generator.environment = Environment::new(version).with_stage(stage).with_target(target);
        generator
    }

    pub(super) fn below(&mut self, count: usize) -> usize {
        self.choices.choose_index(count).unwrap_or(0)
    }

    pub(super) fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == count - 1
    }

    pub(super) fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    pub(super) fn pick_any<T: Clone>(&mut self, items: &[T]) -> Option<T> {
        (!items.is_empty()).then(|| self.pick(items))
    }

    /// One of the words of `words`.
    pub(super) fn word(&mut self, words: &'static str) -> &'static str {
        self.pick(&words.split(' ').collect::<Vec<_>>())
    }

    pub(super) fn fresh(&mut self, prefix: &str) -> String {
        self.names += 1;
        format!("{prefix}{}", self.names)
    }

    pub(super) fn line(&mut self, text: impl AsRef<str>) {
        self.text.extend(std::iter::repeat_n("    ", self.indent).chain([text.as_ref(), "\n"]));
    }

    pub(super) fn declare(&mut self, name: impl Into<String>, ty: Ty, access: Access) {
        self.variables.push(Variable { name: name.into(), ty, access });
    }

    /// A variable that is not shadowed and `fits`.
    pub(super) fn variable(&mut self, fits: impl Fn(&Variable) -> bool) -> Option<Variable> {
        let all = &self.variables;
        let is_visible = |at: usize| all[at + 1..].iter().all(|later| later.name != all[at].name);
        let found: Vec<_> = (0..all.len()).filter(|&at| fits(&all[at]) && is_visible(at)).collect();
        self.pick_any(&found).map(|at| self.variables[at].clone())
    }

    pub(super) fn since(&self, desktop: u32, es: u32) -> bool {
        self.environment.version().at_least(desktop, es)
    }

    pub(super) fn since_desktop(&self, desktop: u32) -> bool {
        self.since(desktop, u32::MAX)
    }

    /// Whether there are `uint`, bit operators, `switch`, and `in` and `out` at the top level.
    pub(super) fn is_modern(&self) -> bool {
        self.since(130, 300)
    }

    pub(super) fn is_stage(&self, stage: Stage) -> bool {
        self.environment.stage() == Some(stage)
    }

    pub(super) fn is_vulkan(&self) -> bool {
        self.environment.target() == Target::Vulkan
    }
}

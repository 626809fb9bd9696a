//! Attributes in `[[...]]` (`GL_EXT_control_flow_attributes`, `GL_EXT_control_flow_attributes2`,
//! `GL_EXT_subgroup_uniform_control_flow`, `GL_EXT_maximal_reconvergence`).

use glsl_front_ast::{Attribute, Function, StmtId, StmtKind};
use glsl_front_symbols::{Feature, SymbolId};

use crate::{checker::Checker, codes};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Subject {
    Loop,
    Selection,
    Function,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Inlining {
    Always,
    Never,
}

/// What an attribute is for, and the least value of its argument if it takes one.
fn meaning(name: &str) -> Option<(Subject, Option<i64>)> {
    Some(match name {
        "unroll" | "dont_unroll" | "loop" | "dependency_infinite" | "multiple_wait_queuesQCOM" => {
            (Subject::Loop, None)
        }
        "dependency_length" | "iteration_multiple" => (Subject::Loop, Some(1)),
        "min_iterations" | "max_iterations" | "peel_count" | "partial_count" => {
            (Subject::Loop, Some(0))
        }
        "flatten" | "dont_flatten" | "branch" => (Subject::Selection, None),
        "subgroup_uniform_control_flow" | "maximally_reconverges" | "inline" | "noinline" => {
            (Subject::Function, None)
        }
        _ => return None,
    })
}

impl Checker<'_> {
    #[inline(never)]
    pub(crate) fn check_statement_attributes(
        &mut self,
        attributes: &[Attribute],
        statement: StmtId,
    ) {
        let is_selection =
            matches!(self.ast[statement].kind, StmtKind::If { .. } | StmtKind::Switch { .. });
        self.check_attributes(
            attributes,
            if is_selection { Subject::Selection } else { Subject::Loop },
        );
    }

    pub(crate) fn check_function_attributes(&mut self, function: &Function) {
        self.check_attributes(&function.attributes, Subject::Function);
        self.check_attributes(&function.trailing_attributes, Subject::Function);
    }

    /// `GL_EXT_function_control_attributes`: the declarations of a function agree on its inlining.
    pub(crate) fn check_inlining(&mut self, function: &Function, id: SymbolId) {
        for attribute in function.attributes.iter().chain(&function.trailing_attributes) {
            let inlining = match attribute.name.name.as_str() {
                "inline" => Inlining::Always,
                "noinline" => Inlining::Never,
                _ => continue,
            };
            if *self.interface.inlining.entry(id).or_insert(inlining) != inlining {
                let message =
                    format!("`{}` cannot be both `inline` and `noinline`", function.name.name);
                self.error(codes::CONFLICTING_QUALIFIERS, attribute.span, message);
            }
        }
    }

    fn check_attributes(&mut self, attributes: &[Attribute], subject: Subject) {
        if let Some(first) = attributes.first() {
            self.require(Feature::Attributes, first.span);
        }
        for Attribute { name, args, span, .. } in attributes {
            args.iter().for_each(|&value| self.expression(value));
            let values: Vec<_> = args.iter().map(|&value| self.known_integer(value)).collect();
            match (meaning(&name.name).filter(|meaning| meaning.0 == subject), values.as_slice()) {
                (None, _) => self.error(
                    codes::IGNORED_ATTRIBUTE,
                    *span,
                    format!("`{}` means nothing here, and is ignored", name.name),
                ),
                (Some((_, Some(least))), &[Some(value)]) if value < least => {
                    self.error(
                        codes::BAD_ARGUMENT,
                        *span,
                        format!("the argument of `{}` must be at least {least}", name.name),
                    );
                }
                (Some((_, Some(_))), [] | [None] | [_, _, ..]) => {
                    self.error(
                        codes::IGNORED_ATTRIBUTE,
                        *span,
                        format!("`{}` takes one constant integer, and is ignored", name.name),
                    );
                }
                _ => {}
            }
        }
    }
}

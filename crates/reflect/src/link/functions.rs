//! Joins the functions of a stage's shaders (GLSL 4.60, section 6.1).

use std::collections::hash_map::Entry;

use glsl_front_semantics::{codes::BENT_RULE, linkage::find_cycles};
use glsl_front_source::clipped;
use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_symbols::{Contents, Modifier, Parameter, Reference, ReferenceKind, SymbolId};

use super::shape::{Likeness, ShapeId};
use super::{Linker, Module, Node, Shader, ShaderId};
use crate::codes;

type Key = (ShaderId, SymbolId);

impl<'a> Node<'a> {
    fn parameters(self) -> &'a [Parameter] {
        self.symbol().signature.as_ref().map_or(&[], |signature| &signature.parameters)
    }

    /// The name with the types of the parameters, which tell overloads apart.
    fn title(self) -> String {
        let types = std::fmt::from_fn(|f| {
            let mut parameters = self.parameters().iter().enumerate();
            parameters.try_for_each(|(at, own)| {
                write!(f, "{}{}", if at == 0 { "" } else { ", " }, own.ty)
            })
        });
        format!("`{}({})`", self.symbol().name, clipped(types))
    }
}

/// For each prototype, the function of another shader that has its body.
#[derive(Default)]
struct Bodies<'a>(HashMap<Key, Node<'a>>);

impl<'a> Bodies<'a> {
    fn resolve(&self, shader: &'a Shader<'a>, id: SymbolId) -> Node<'a> {
        self.0.get(&(shader.id, id)).copied().unwrap_or(Node { shader, id })
    }
}

impl Linker<'_> {
    /// Returns what `main` reaches.
    pub(super) fn check_functions(&mut self, module: &Module<'_>) -> HashSet<Key> {
        let bodies = self.join_functions(module);
        let main = (module.shaders.iter())
            .find_map(|&shader| Some(Node { shader, id: shader.unit.main()? }));
        if main.is_none() {
            let message = format!("the {} stage has no `main`", module.stage.label());
            self.report(codes::MISSING_MAIN, module.shaders[0].head(), message);
        }
        let reached = reach(module, main, &bodies);
        self.check_calls(module, &bodies, &reached);
        self.check_recursion(module, &bodies);
        reached
    }

    fn join_functions<'a>(&mut self, module: &Module<'a>) -> Bodies<'a> {
        let mut bodies = Bodies::default();
        if module.shaders.len() == 1 {
            return bodies;
        }
        let (definitions, prototypes): (Vec<_>, Vec<_>) =
            functions(module).partition(|node| node.symbol().definition.is_some());
        let mut defined = HashMap::default();
        for function in definitions {
            match defined.entry(self.overload(function)) {
                Entry::Vacant(entry) => _ = entry.insert(function),
                Entry::Occupied(first) => {
                    let (title, stage) = (function.title(), module.stage.label());
                    let message = format!("{title} is defined twice in the {stage} stage");
                    let first = (first.get().place(), "first defined here");
                    self.report_both(codes::FUNCTION_CONFLICT, (function.place(), message), first);
                }
            }
        }
        for prototype in prototypes {
            if let Some(&body) = defined.get(&self.overload(prototype)) {
                self.check_prototype(prototype, body);
                bodies.0.insert(prototype.key(), body);
            }
        }
        bodies
    }

    fn overload<'a>(&mut self, function: Node<'a>) -> (&'a str, Vec<ShapeId>) {
        let shape = |parameter: &Parameter| self.shapes.of(&parameter.ty, Likeness::Names);
        (&function.symbol().name, function.parameters().iter().map(shape).collect())
    }

    fn check_prototype(&mut self, prototype: Node<'_>, body: Node<'_>) {
        let (own, other) = (&prototype.symbol().ty, &body.symbol().ty);
        let parameters = || prototype.parameters().iter().zip(body.parameters());
        let is_known = !own.holds(Contents::ERROR) && !other.holds(Contents::ERROR);
        let differs_in = |what, index: usize| {
            format!("differs from its definition in the {what} of parameter {}", index + 1)
        };
        let (code, fault) = if is_known
            && self.shapes.of(own, Likeness::Names) != self.shapes.of(other, Likeness::Names)
        {
            (
                codes::FUNCTION_CONFLICT,
                format!("returns `{own}`, but its definition returns `{other}`"),
            )
        } else if let Some(index) = parameters().position(|(a, b)| !a.has_same_direction(b)) {
            (codes::FUNCTION_CONFLICT, differs_in("`in` or `out`", index))
        } else if let Some(index) =
            parameters().position(|(a, b)| a.qualifiers.storage != b.qualifiers.storage)
        {
            (BENT_RULE, differs_in("`const`", index))
        } else {
            return;
        };
        let message = format!("{} {fault}", prototype.title());
        self.report_both(code, (prototype.place(), message), (body.place(), "defined here"));
    }

    /// Reports the first call of each function that has no body.
    fn check_calls(&mut self, module: &Module<'_>, bodies: &Bodies<'_>, reached: &HashSet<Key>) {
        for function in functions(module) {
            let (shader, symbol) = (function.shader, function.symbol());
            if symbol.definition.is_some()
                || bodies.0.contains_key(&function.key())
                || symbol.qualifiers.has(Modifier::Instruction)
            {
                continue;
            }
            let mut calls = (shader.unit.symbols().references_to(function.id))
                .filter(|call| call.kind == ReferenceKind::Call);
            let is_live = |call: &&Reference| {
                call.within.is_none_or(|caller| reached.contains(&(shader.id, caller)))
            };
            let (code, call) = match calls.clone().find(is_live) {
                Some(call) => (codes::UNDEFINED_FUNCTION, Some(call)),
                None => (BENT_RULE, calls.next()),
            };
            if let Some(call) = call {
                let (title, stage) = (function.title(), module.stage.label());
                let message = format!("{title} is called, but no {stage} shader defines it");
                let prototype = (function.place(), "declared here");
                self.report_both(code, (shader.at(call.span), message), prototype);
            }
        }
    }

    fn check_recursion<'a>(&mut self, module: &Module<'a>, bodies: &Bodies<'a>) {
        let calls_from = |caller: Node<'a>| {
            let calls = caller.shader.unit.symbols().calls_from(caller.id);
            calls.map(move |call| ((caller, call.span), bodies.resolve(caller.shader, call.symbol)))
        };
        find_cycles(functions(module), calls_from, |(caller, span), cycle| {
            let callee = cycle[0];
            if self.reporter.wants(codes::LINKED_RECURSION) {
                let at = if span.is_none() { caller.place() } else { caller.shader.at(span) };
                let (title, through) = (callee.title(), caller.title());
                let message =
                    format!("{title} calls itself through {through}, and GLSL has no recursion");
                self.report_both(
                    codes::LINKED_RECURSION,
                    (at, message),
                    (callee.place(), "defined here"),
                );
            }
        });
    }
}

fn functions<'a>(module: &Module<'a>) -> impl Iterator<Item = Node<'a>> {
    (module.shaders.iter())
        .flat_map(|&shader| shader.unit.functions().map(move |(id, _)| Node { shader, id }))
}

/// What `main` and the global initializers use, following calls from shader to shader.
fn reach<'a>(module: &Module<'a>, main: Option<Node<'a>>, bodies: &Bodies<'a>) -> HashSet<Key> {
    let brought_by = |shader: &'a Shader<'a>, user| {
        shader.unit.symbols().brought_by(user).map(move |id| bodies.resolve(shader, id))
    };
    let initializers = module.shaders.iter().flat_map(|&shader| brought_by(shader, None));
    let mut pending: Vec<_> = initializers.chain(main).collect();
    let mut reached = HashSet::default();
    while let Some(node) = pending.pop() {
        if reached.insert(node.key()) {
            pending.extend(brought_by(node.shader, Some(node.id)));
        }
    }
    reached
}

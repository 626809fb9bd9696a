//! Joins the functions of a stage's shaders (GLSL 4.60, section 6.1).

use std::collections::hash_map::Entry;

use glsl_front_semantics::codes::BENT_RULE;
use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_symbols::{
    Contents, Modifier, Parameter, Reference, ReferenceKind, Symbol, SymbolId, SymbolKind,
};

use super::shape::{Likeness, ShapeId};
use super::{Linker, Module, Place, Shader};
use crate::codes;

/// A symbol of one of the shaders.
#[derive(Clone, Copy)]
struct Node<'a> {
    shader: &'a Shader<'a>,
    id: SymbolId,
}

type Key = (usize, SymbolId);

impl<'a> Node<'a> {
    fn key(self) -> Key {
        (self.shader.index, self.id)
    }

    fn symbol(self) -> &'a Symbol {
        &self.shader.unit.symbols()[self.id]
    }

    fn place(self) -> Place<'a> {
        self.shader.at(self.symbol().definition.unwrap_or(self.symbol().span))
    }

    fn parameters(self) -> &'a [Parameter] {
        self.symbol().signature.as_ref().map_or(&[], |signature| &signature.parameters)
    }

    /// The name with the types of the parameters, which tell overloads apart.
    fn title(self) -> String {
        let types: Vec<_> = self.parameters().iter().map(|own| own.ty.to_string()).collect();
        format!("`{}({})`", self.symbol().name, types.join(", "))
    }
}

/// For each prototype, the function of another shader that has its body.
#[derive(Default)]
struct Bodies<'a>(HashMap<Key, Node<'a>>);

impl<'a> Bodies<'a> {
    fn resolve(&self, shader: &'a Shader<'a>, id: SymbolId) -> Node<'a> {
        self.0.get(&(shader.index, id)).copied().unwrap_or(Node { shader, id })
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
        if !bodies.0.is_empty() {
            self.check_recursion(module, &bodies);
        }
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

        let mut parameters = prototype.parameters().iter().zip(body.parameters());
        let is_known = !own.holds(Contents::ERROR) && !other.holds(Contents::ERROR);
        let fault = if is_known
            && self.shapes.of(own, Likeness::Names) != self.shapes.of(other, Likeness::Names)
        {
            format!("returns `{own}`, but its definition returns `{other}`")
        } else if let Some(index) = parameters.position(|(a, b)| !a.has_same_direction(b)) {
            format!("differs from its definition in the `in` or `out` of parameter {}", index + 1)
        } else {
            return;
        };
        let message = format!("{} {fault}", prototype.title());
        let body = (body.place(), "defined here");
        self.report_both(codes::FUNCTION_CONFLICT, (prototype.place(), message), body);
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
                call.within.is_none_or(|caller| reached.contains(&(shader.index, caller)))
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

    /// A depth-first search with a stack of its own, as chains of calls have any length.
    fn check_recursion<'a>(&mut self, module: &Module<'a>, bodies: &Bodies<'a>) {
        let calls = |node: Node<'a>| (node, node.shader.unit.symbols().calls_from(node.id));
        let (mut seen, mut open) = (HashSet::default(), HashSet::default());
        for start in functions(module) {
            if !seen.insert(start.key()) {
                continue;
            }
            open.insert(start.key());
            let mut path = vec![calls(start)];
            while let Some((caller, rest)) = path.last_mut() {
                let caller = *caller;
                let Some(call) = rest.next() else {
                    open.remove(&caller.key());
                    path.pop();
                    continue;
                };
                let callee = bodies.resolve(caller.shader, call.symbol);
                if seen.insert(callee.key()) {
                    open.insert(callee.key());
                    path.push(calls(callee));
                } else if open.remove(&callee.key()) {
                    let at = if call.span.is_none() {
                        caller.place()
                    } else {
                        caller.shader.at(call.span)
                    };
                    let (title, through) = (callee.title(), caller.title());
                    let message = format!(
                        "{title} calls itself through {through}, and GLSL has no recursion"
                    );
                    let callee = (callee.place(), "defined here");
                    self.report_both(codes::LINKED_RECURSION, (at, message), callee);
                }
            }
        }
    }
}

fn functions<'a>(module: &Module<'a>) -> impl Iterator<Item = Node<'a>> {
    (module.shaders.iter())
        .flat_map(|&shader| shader.unit.functions().map(move |(id, _)| Node { shader, id }))
}

/// What `main` and the global initializers use, following calls from shader to shader.
fn reach<'a>(module: &Module<'a>, main: Option<Node<'a>>, bodies: &Bodies<'a>) -> HashSet<Key> {
    let uses = |shader: &'a Shader<'a>, within| {
        let all = shader.unit.symbols().references_within(within);
        all.filter(|found| found.kind != ReferenceKind::Redeclaration)
            .map(move |found| bodies.resolve(shader, found.symbol))
    };
    let initializers = module.shaders.iter().flat_map(|&shader| uses(shader, None));
    let mut pending: Vec<_> = initializers.chain(main).collect();
    let mut reached = HashSet::default();
    while let Some(node) = pending.pop() {
        if !reached.insert(node.key()) {
            continue;
        }
        match node.symbol().kind {
            SymbolKind::Function | SymbolKind::SubroutineType => {
                pending.extend(uses(node.shader, Some(node.id)));
            }
            _ => pending.extend(node.symbol().parent.map(|id| Node { id, ..node })),
        }
    }
    reached
}

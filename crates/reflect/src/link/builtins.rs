//! The rules of linking for built-in variables (GLSL 4.60, sections 4.4.1, 4.4.2 and 7.1; ESSL 1.00,
//! section 4.6.4).

use glsl_front_semantics::linkage::{Distances, Linkage};
use glsl_front_source::hash::HashSet;
use glsl_front_symbols::{Modifier, ReferenceKind, Stage, Storage, Symbol, SymbolId};

use super::{Linker, Module, Place, Shader};
use crate::codes;

/// A place that names a variable.
#[derive(Clone, Copy)]
struct Use<'a> {
    symbol: &'a Symbol,
    place: Place<'a>,
}

/// The first static use in `shader` of the built-in `name`.
fn first_use<'a>(shader: &'a Shader<'a>, name: &str, storage: Option<Storage>) -> Option<Use<'a>> {
    let symbols = shader.unit.symbols();
    symbols.references().iter().filter(|found| found.kind == ReferenceKind::Use).find_map(|found| {
        let symbol = &symbols[found.symbol];
        let is_wanted = symbol.is_builtin
            && symbol.name == name
            && storage.is_none_or(|storage| symbol.qualifiers.storage == Some(storage));
        is_wanted.then(|| Use { symbol, place: shader.at(found.span) })
    })
}

/// The built-in `name`, if `shader` has used, redeclared or qualified it.
fn builtin<'a>(shader: &'a Shader<'a>, name: &'a str) -> Option<(SymbolId, &'a Symbol)> {
    shader.unit.symbols().named(name).find(|(_, symbol)| symbol.is_builtin)
}

impl Linker<'_> {
    /// The checker has compared the built-ins within each shader.
    pub(super) fn check_builtins(&mut self, module: &Module<'_>) {
        if module.shaders.len() == 1 {
            return;
        }
        self.check_exclusive_outputs(module);
        self.check_distances(module);
        self.check_redeclared_blocks(module);
        if module.stage == Stage::Fragment {
            let reads =
                module.shaders.iter().filter_map(|shader| first_use(shader, "gl_FragCoord", None));
            self.check_redeclared(module, "gl_FragCoord", reads);
            let writes = module.shaders.iter().filter_map(|&shader| {
                let (id, span) = shader.linkage().depth_write?;
                Some(Use { symbol: &shader.unit.symbols()[id], place: shader.at(span) })
            });
            self.check_redeclared(module, "gl_FragDepth", writes);
        }
    }

    fn check_exclusive_outputs(&mut self, module: &Module<'_>) {
        let mut uses = module.shaders.iter().filter_map(|shader| {
            let found = shader.linkage().exclusive?;
            Some((found, &shader.unit.symbols()[found.output].name, shader.at(found.span)))
        });
        let Some((first, first_name, first_place)) = uses.next() else { return };
        if let Some((verb, name, place)) =
            uses.find_map(|(own, name, place)| Some((own.conflict_with(first)?, name, place)))
        {
            let message = format!("a stage cannot {verb} both `{name}` and `{first_name}`");
            let first = (first_place, format!("`{first_name}` is used here"));
            self.report_both(codes::BUILTIN_CONFLICT, (place, message), first);
        }
    }

    /// Each of the two arrays is as large as any shader of the stage makes it.
    fn check_distances(&mut self, module: &Module<'_>) {
        let largest = |array: fn(&Linkage) -> Option<Distances>| {
            let sized = module.shaders.iter().filter_map(|&own| Some((own, array(own.linkage())?)));
            sized.max_by_key(|(_, distances)| distances.size)
        };
        if let Some((clipping, clip)) = largest(|own| own.clip_distances)
            && let Some((culling, cull)) = largest(|own| own.cull_distances)
            && clipping.id != culling.id
            && let Some(message) = clip.excess_with(cull)
        {
            let clip = (clipping.at(clip.span), "`gl_ClipDistance` gets its size in this shader");
            self.report_both(codes::BUILTIN_CONFLICT, (culling.at(cull.span), message), clip);
        }
    }

    /// If one shader gives `name` a layout, each that has one of `uses` gives it the same.
    fn check_redeclared<'a>(
        &mut self,
        module: &Module<'a>,
        name: &'a str,
        mut uses: impl Iterator<Item = Use<'a>>,
    ) {
        let mut redeclared = module.shaders.iter().filter_map(|&shader| {
            let (_, symbol) = builtin(shader, name).filter(|(_, symbol)| symbol.is_redeclared)?;
            Some(Use { symbol, place: shader.at(symbol.span) })
        });
        let Some(first) = redeclared.next() else { return };
        let differs = |own: &Use<'a>| {
            !own.symbol.qualifiers.layout.has_same_names(&first.symbol.qualifiers.layout)
        };
        if let Some(own) = redeclared.find(differs).or_else(|| uses.find(differs)) {
            let message =
                format!("`{name}` needs the same layout in all shaders that use or redeclare it");
            self.report_both(
                codes::BUILTIN_CONFLICT,
                (own.place, message),
                (first.place, "redeclared here"),
            );
        }
    }

    /// If one shader redeclares a built-in block, so does each that uses it. They are compared as globals.
    fn check_redeclared_blocks(&mut self, module: &Module<'_>) {
        let mut seen = HashSet::default();
        for block in module.globals().filter(|own| own.global.symbol.is_builtin) {
            let (global, storage) = (block.global, block.global.storage());
            let Some(definition) =
                global.as_block().filter(|_| seen.insert((storage, block.name())))
            else {
                continue;
            };
            let names: Vec<&str> = match global.instance {
                Some((_, instance)) => vec![&instance.name],
                None => definition.members().iter().map(|member| member.name.as_str()).collect(),
            };
            let uses = (module.shaders.iter()).flat_map(|&shader| {
                names.iter().filter_map(move |name| first_use(shader, name, storage))
            });
            if let Some(own) = uses.into_iter().find(|own| !own.symbol.is_redeclared) {
                let (name, block_name) = (&own.symbol.name, block.name());
                let message = format!(
                    "a shader that uses `{name}` must redeclare `{block_name}`, as another does"
                );
                self.report_both(
                    codes::BUILTIN_CONFLICT,
                    (own.place, message),
                    (block.place(), "redeclared here"),
                );
            }
        }
    }

    /// In ESSL 1.00, a built-in input is only invariant if the output that it comes from is.
    pub(super) fn check_builtin_invariance(
        &mut self,
        vertex: &Module<'_>,
        fragment: &Module<'_>,
        is_all_invariant: bool,
    ) {
        let (vertex, fragment) = (vertex.shaders[0], fragment.shaders[0]);
        let invariant = |shader, name| {
            builtin(shader, name).filter(|(_, symbol)| symbol.qualifiers.has(Modifier::Invariant))
        };
        for (input, output) in [("gl_FragCoord", "gl_Position"), ("gl_PointCoord", "gl_PointSize")]
        {
            let Some((id, _)) = invariant(fragment, input) else { continue };
            if !is_all_invariant && invariant(vertex, output).is_none() {
                let first = fragment.unit.symbols().references_to(id).next();
                let at = first.map_or(fragment.head(), |found| fragment.at(found.span));
                let message = format!("`{input}` can only be `invariant` if `{output}` is");
                let vertex = (vertex.head(), "the vertex shader");
                self.report_both(codes::INTERPOLATION_MISMATCH, (at, message), vertex);
            }
        }
    }
}

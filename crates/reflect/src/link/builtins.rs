//! The rules of linking for built-in variables (GLSL 4.60, sections 4.4.1, 4.4.2 and 7.1; ESSL 1.00,
//! section 4.6.4).

use std::collections::BTreeSet;

use glsl_front_ast::{ExprId, ExprKind};
use glsl_front_symbols::{Modifier, ReferenceKind, Stage, Storage, Symbol, SymbolId, SymbolKind};

use super::{Linker, Module, Place, Shader};
use crate::codes;
use crate::unit::Unit;

/// A place that names a variable.
#[derive(Clone, Copy)]
struct Use<'a> {
    shader: &'a Shader<'a>,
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
        is_wanted.then(|| Use { shader, symbol, place: shader.at(found.span) })
    })
}

/// Each static assignment to an output.
fn output_writes<'a>(shader: &'a Shader<'a>) -> Vec<Use<'a>> {
    let unit = shader.unit;
    let mut targets = Vec::new();
    for (id, kind) in unit.exprs() {
        match kind {
            ExprKind::Assign { lhs, .. } => targets.push(*lhs),
            ExprKind::Unary { op, operand } if op.writes() => targets.push(*operand),
            ExprKind::Call { args, .. } => {
                let callee = unit.analysis.symbol_of(id).map(|callee| &unit.symbols()[callee]);
                let parameters =
                    callee.iter().flat_map(|own| &own.signature).flat_map(|own| &own.parameters);
                targets.extend(
                    args.iter()
                        .zip(parameters)
                        .filter(|(_, own)| own.is_output())
                        .map(|(&arg, _)| arg),
                );
            }
            _ => {}
        }
    }
    let write = |target| {
        let (name, id) = root(unit, target)?;
        let symbol = &unit.symbols()[id];
        (symbol.qualifiers.storage == Some(Storage::Out) && symbol.kind != SymbolKind::Parameter)
            .then(|| Use { shader, symbol, place: shader.at(unit.ast[name].span) })
    };
    targets.into_iter().filter_map(write).collect()
}

/// The variable that an l-value lies in.
fn root(unit: Unit<'_>, mut expr: ExprId) -> Option<(ExprId, SymbolId)> {
    while let ExprKind::Index { base, .. } | ExprKind::Field { base, .. } = unit.ast[expr].kind {
        expr = base;
    }
    Some((expr, unit.analysis.symbol_of(expr)?))
}

/// The built-in `name`, if `shader` has used, redeclared or qualified it.
fn builtin<'a>(shader: &'a Shader<'a>, name: &'a str) -> Option<(SymbolId, &'a Symbol)> {
    shader.unit.symbols().named(name).find(|(_, symbol)| symbol.is_builtin)
}

impl Linker<'_> {
    pub(super) fn check_builtins(&mut self, module: &Module<'_>) {
        self.check_clipping(module);
        if module.shaders.len() > 1 {
            self.check_redeclared_blocks(module);
        }
        if module.stage != Stage::Fragment {
            return;
        }
        let writes: Vec<_> =
            module.shaders.iter().flat_map(|shader| output_writes(shader)).collect();
        let write = |name: &str| writes.iter().copied().find(|write| write.symbol.name == name);
        let (color, data) = (write("gl_FragColor"), write("gl_FragData"));
        let own = writes.iter().copied().find(|write| !write.symbol.is_builtin);
        self.exclude(data, color, "write");
        self.exclude(own, color.or(data), "write");
        let (second_color, second_data) =
            (write("gl_SecondaryFragColorEXT"), write("gl_SecondaryFragDataEXT"));
        self.exclude(second_color, data.or(second_data), "write");
        self.exclude(second_data, color, "write");
        if module.shaders.len() > 1 {
            let reads =
                module.shaders.iter().filter_map(|shader| first_use(shader, "gl_FragCoord", None));
            self.check_redeclared(module, "gl_FragCoord", reads);
            let depths = writes.iter().copied().filter(|write| write.symbol.name == "gl_FragDepth");
            self.check_redeclared(module, "gl_FragDepth", depths);
        }
    }

    fn exclude(&mut self, own: Option<Use<'_>>, other: Option<Use<'_>>, verb: &str) {
        if let Some((own, other)) = own.zip(other) {
            let (name, other_name) = (&own.symbol.name, &other.symbol.name);
            let message = format!("a stage cannot {verb} both `{name}` and `{other_name}`");
            let other = (other.place, format!("`{other_name}` is used here"));
            self.report_both(codes::BUILTIN_CONFLICT, (own.place, message), other);
        }
    }

    fn check_clipping(&mut self, module: &Module<'_>) {
        let storage = if module.stage == Stage::Fragment { Storage::In } else { Storage::Out };
        let size = |own: &Use<'_>| {
            own.symbol
                .ty
                .dimensions()
                .next()
                .and_then(|size| size.get())
                .or(own.symbol.implicit_size)
        };
        let largest = |name| {
            module
                .shaders
                .iter()
                .filter_map(|shader| first_use(shader, name, Some(storage)))
                .max_by_key(size)
        };
        let (clip, cull) = (largest("gl_ClipDistance"), largest("gl_CullDistance"));
        self.exclude(clip.or(cull), largest("gl_ClipVertex"), "use");
        let Some((clip, cull)) = clip.zip(cull) else { return };
        let sum: u64 = [clip, cull].iter().filter_map(size).map(u64::from).sum();
        let constant = "gl_MaxCombinedClipAndCullDistances";
        if let Some(limit) =
            (self.constant)(cull.shader.unit, constant).filter(|&limit| sum > limit.into())
        {
            let message = format!(
                "`gl_ClipDistance` and `gl_CullDistance` have {sum} elements together, but `{constant}` is {limit}"
            );
            let clip = (clip.place, "`gl_ClipDistance` is used here");
            self.report_both(codes::BUILTIN_CONFLICT, (cull.place, message), clip);
        }
    }

    /// If one shader gives `name` a layout, each that has one of `uses` gives it the same.
    fn check_redeclared<'a>(
        &mut self,
        module: &Module<'a>,
        name: &'a str,
        mut uses: impl Iterator<Item = Use<'a>>,
    ) {
        let layout = |symbol: &'a Symbol| -> BTreeSet<_> {
            symbol.qualifiers.layout.entries().iter().map(|entry| &entry.name).collect()
        };
        let mut redeclared = module.shaders.iter().filter_map(|&shader| {
            let (_, symbol) = builtin(shader, name).filter(|(_, symbol)| !symbol.span.is_none())?;
            Some(Use { shader, symbol, place: shader.at(symbol.span) })
        });
        let Some(first) = redeclared.next() else { return };
        let differs = |own: &Use<'a>| layout(own.symbol) != layout(first.symbol);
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
        let mut seen = BTreeSet::new();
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
            if let Some(own) = uses.into_iter().find(|own| own.symbol.span.is_none()) {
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

//! The rules for shaders that form one program (GLSL 4.60, sections 4.3 to 4.5, 6.1 and 7.1;
//! ESSL 3.20, chapter 9). Start at [`link`].
//!
//! A rule that neither the reference compiler nor the usual drivers enforce draws the warning
//! `bent-rule`, so that no working program is refused.

mod builtins;
mod compare;
mod compatibility;
mod descriptors;
mod functions;
mod globals;
mod initializers;
mod interface;
mod shape;
mod slots;
mod stage_layout;

use std::hash::{Hash, Hasher};

use glsl_front_semantics::linkage::Linkage;
use glsl_front_source::hash::HashSet;
use glsl_front_source::{Code, Diagnostic, Reporter, SourceMap, Span};
use glsl_front_symbols::{Environment, ReferenceKind, Stage, Symbol, SymbolId, Version};

use self::shape::Shapes;
use crate::codes;
use crate::unit::{Global, Unit};

/// The stages that pass their outputs on, in order.
const PIPELINE: [Stage; 7] = [
    Stage::Vertex,
    Stage::TessControl,
    Stage::TessEvaluation,
    Stage::Geometry,
    Stage::Task,
    Stage::Mesh,
    Stage::Fragment,
];

/// Reports what keeps `units` from being one program, and returns its stages in pipeline order.
pub fn link(units: &[Unit<'_>], reporter: &mut Reporter) -> Vec<Stage> {
    let shaders: Vec<_> =
        units.iter().enumerate().map(|(index, &unit)| Shader::new(ShaderId(index), unit)).collect();
    let mut modules = modules(&shaders);
    let Some(newest) =
        units.iter().map(|unit| unit.environment()).max_by_key(|e| e.version().number())
    else {
        return Vec::new();
    };
    let comparable = reporter.limits().constant_size().saturating_mul(4) as u64;
    let mut linker =
        Linker { reporter, environment: newest, shapes: Shapes::default(), comparable };
    if linker.check_compatibility(&shaders) {
        for module in &mut modules {
            if linker.reporter.is_aborted() {
                break;
            }
            module.reached = linker.check_functions(module);
            linker.check_stage_layouts(module);
            linker.check_builtins(module);
            linker.check_stage_globals(module);
        }
        linker.check_program_globals(&modules);
        linker.check_slots(&modules);
        linker.check_descriptors(&modules);
        let pipeline: Vec<_> = modules.iter().filter(|m| PIPELINE.contains(&m.stage)).collect();
        for pair in pipeline.windows(2) {
            linker.check_interface(pair[0], pair[1]);
        }
        shaders.iter().for_each(|shader| linker.check_own_faults(shader));
    }
    let mut stages: Vec<_> = modules.iter().map(|module| module.stage).collect();
    stages.dedup();
    stages
}

/// The position of a shader among those that are linked.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct ShaderId(usize);

/// A unit, with what several rules ask of it.
struct Shader<'a> {
    id: ShaderId,
    unit: Unit<'a>,
    globals: Vec<Global<'a>>,
    /// What is statically used: named anywhere, even where `main` never gets. A member brings its block.
    used: HashSet<SymbolId>,
}

impl<'a> Shader<'a> {
    fn new(id: ShaderId, unit: Unit<'a>) -> Self {
        let symbols = unit.symbols();
        let uses = symbols.references().iter().filter(|r| r.kind != ReferenceKind::Redeclaration);
        let used =
            uses.flat_map(|r| [Some(r.symbol), symbols[r.symbol].parent]).flatten().collect();
        Shader { id, unit, globals: unit.globals(), used }
    }

    fn linkage(&self) -> &'a Linkage {
        self.unit.analysis.linkage()
    }

    fn at(&self, span: Span) -> Place<'a> {
        Place { sources: self.unit.sources, span }
    }

    /// Where a fault of the whole shader is shown: at its `#version`, or else at its start.
    fn head(&self) -> Place<'a> {
        let (ast, sources) = (self.unit.ast, self.unit.sources);
        let first = ast.items.first().map(|&item| &ast[item]);
        let directive = first.filter(|decl| {
            matches!(decl.kind, glsl_front_ast::DeclKind::Directive(_)) && !decl.span.is_none()
        });
        let start = || sources.files().next().map(|(file, _)| sources.span(file, 0..0));
        self.at(directive.map(|decl| decl.span).or_else(start).unwrap_or(Span::NONE))
    }
}

/// The shaders that make one stage's executable.
struct Module<'a> {
    stage: Stage,
    /// At least one.
    shaders: Vec<&'a Shader<'a>>,
    /// What `main` reaches.
    reached: HashSet<(ShaderId, SymbolId)>,
}

impl<'a> Module<'a> {
    fn globals(&self) -> impl Iterator<Item = Declared<'a>> {
        self.shaders.iter().flat_map(|&shader| {
            shader.globals.iter().map(move |&global| Declared { shader, global })
        })
    }
}

/// Groups the shaders by stage. A ray tracing pipeline has many executables of a stage: each shader
/// with a `main` is one, and those without serve them all.
fn modules<'a>(shaders: &'a [Shader<'a>]) -> Vec<Module<'a>> {
    let mut modules = Vec::new();
    for &stage in PIPELINE.iter().chain(Stage::ALL.iter().filter(|s| !PIPELINE.contains(s))) {
        let own = shaders.iter().filter(|shader| shader.unit.environment().stage() == Some(stage));
        let is_ray_tracing = stage != Stage::Compute && !PIPELINE.contains(&stage);
        let (entries, shared): (Vec<_>, Vec<_>) =
            own.partition(|shader| is_ray_tracing && shader.unit.main().is_some());
        let module = |shaders| Module { stage, shaders, reached: HashSet::default() };
        modules.extend(entries.iter().map(|&entry| module([&[entry], &shared[..]].concat())));
        if entries.is_empty() && !shared.is_empty() {
            modules.push(module(shared));
        }
    }
    modules
}

/// A span, with the map that it is valid in.
#[derive(Clone, Copy)]
struct Place<'a> {
    sources: &'a SourceMap,
    span: Span,
}

/// A symbol of one of the shaders.
#[derive(Clone, Copy)]
struct Node<'a> {
    shader: &'a Shader<'a>,
    id: SymbolId,
}

impl<'a> Node<'a> {
    fn key(self) -> (ShaderId, SymbolId) {
        (self.shader.id, self.id)
    }

    fn symbol(self) -> &'a Symbol {
        &self.shader.unit.symbols()[self.id]
    }

    fn place(self) -> Place<'a> {
        self.shader.at(self.symbol().definition.unwrap_or(self.symbol().span))
    }
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Node<'_> {}

impl Hash for Node<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

/// A global of one of the shaders.
#[derive(Clone, Copy)]
struct Declared<'a> {
    shader: &'a Shader<'a>,
    global: Global<'a>,
}

impl<'a> Declared<'a> {
    fn name(self) -> &'a str {
        &self.global.symbol.name
    }

    fn place(self) -> Place<'a> {
        self.shader.at(self.global.symbol.span)
    }

    fn is_used(self) -> bool {
        self.shader.used.contains(&self.global.id)
    }
}

struct Linker<'a> {
    reporter: &'a mut Reporter,
    /// That of the newest shader, whose rules of linking hold for the program (section 3.3).
    environment: Environment,
    shapes: Shapes,
    /// How many more components of initializers may be compared.
    comparable: u64,
}

impl Linker<'_> {
    fn report(&mut self, code: Code, at: Place<'_>, message: String) {
        self.reporter.report(Diagnostic::new(code, at.span, message), at.sources);
    }

    /// Reports a fault that lies between two places.
    fn report_both(
        &mut self,
        code: Code,
        (at, message): (Place<'_>, String),
        (other, label): (Place<'_>, impl Into<String>),
    ) {
        let diagnostic = Diagnostic::new(code, at.span, message);
        self.reporter
            .report(diagnostic.with_label_in(other.sources, other.span, label), at.sources);
    }

    fn version(&self) -> Version {
        self.environment.version()
    }

    fn is_spirv(&self) -> bool {
        self.environment.target().is_spirv()
    }

    /// The checker can only warn of what is an error once the shader is linked.
    fn check_own_faults(&mut self, shader: &Shader<'_>) {
        for (span, fault) in &shader.linkage().faults {
            let message = format!("the shader cannot be linked: {fault}");
            self.report(codes::UNLINKABLE_SHADER, shader.at(*span), message);
        }
    }
}

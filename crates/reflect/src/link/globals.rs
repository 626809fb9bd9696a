//! A global that several shaders declare has one definition (GLSL 4.60, sections 4.2, 4.3.5, 4.3.7
//! and 4.3.9). The shaders of a stage share all their globals; stages share uniforms and buffers.

use glsl_front_ast::{ExprId, NodeId};
use glsl_front_semantics::{Constness, codes::BENT_RULE};
use glsl_front_source::{Code, Limit};
use glsl_front_symbols::{Contents, Modifier, Modifiers, Packing, Stage, Storage, Value};
use rustc_hash::FxHashMap;

use super::compare::{
    Comparison, Item, Pair, consistent_layouts, differ, same, same_layout, same_matrix_order,
    same_modifiers, same_precision,
};
use super::shape::Likeness;
use super::{Declared, Linker, Module, Shader};
use crate::codes;
use crate::model::{BlockKind, Interpolation};

/// Layout qualifiers that one declaration may leave out.
const OPTIONAL_LAYOUTS: &[&str] = &[
    "location",
    "component",
    "index",
    "binding",
    "input_attachment_index",
    "constant_id",
    "xfb_buffer",
    "xfb_offset",
    "xfb_stride",
    "stream",
];

/// Longer values are left out of messages.
const LONGEST_VALUE: usize = 16;

/// The initializers of the global variables, by the index of their shader and their name.
type Initializers<'a> = FxHashMap<(usize, &'a str), ExprId>;

/// The declarations so far of each name. Blocks are named apart in each interface.
#[derive(Default)]
struct Namespace<'a>(FxHashMap<(Option<Storage>, &'a str), Vec<Declared<'a>>>);

impl<'a> Namespace<'a> {
    /// Adds `declared`, and returns the earlier declarations that it has to agree with: the first,
    /// and each that told something new.
    fn add(&mut self, declared: Declared<'a>, has_initializer: bool) -> Vec<Declared<'a>> {
        let interface = declared.global.as_block().and(declared.global.storage());
        let known = self.0.entry((interface, declared.name())).or_default();
        let earlier = known.clone();
        let is_new = |name: &&str| {
            declared.global.layout().has(name)
                && !known.iter().any(|old| old.global.layout().has(name))
        };
        let is_open = |old: &Declared<'_>| old.global.ty().holds(Contents::UNSIZED);
        if OPTIONAL_LAYOUTS.iter().any(is_new) || has_initializer || known.iter().all(is_open) {
            known.push(declared);
        }
        earlier
    }
}

impl Linker<'_> {
    pub(super) fn check_stage_globals(&mut self, module: &Module<'_>) {
        if module.shaders.len() == 1 {
            return;
        }
        let initializers = initializers(&module.shaders);
        let mut names = Namespace::default();
        for declared in module.globals() {
            let has_initializer =
                initializers.contains_key(&(declared.shader.index, declared.name()));
            for earlier in names.add(declared, has_initializer) {
                if !self.check_same(codes::DECLARATION_MISMATCH, [declared, earlier], &initializers)
                {
                    break;
                }
            }
        }
        self.check_loose_names(module.globals(), codes::DECLARATION_MISMATCH, false);
    }

    pub(super) fn check_program_globals(&mut self, modules: &[Module<'_>]) {
        let code = if self.is_spirv() {
            codes::SPIRV_DECLARATION_MISMATCH
        } else {
            codes::DECLARATION_MISMATCH
        };
        let shared = || modules.iter().flat_map(Module::globals).filter(|&own| is_shared(own));
        let (mut names, no_initializers) = (Namespace::default(), Initializers::default());
        for declared in shared() {
            for earlier in names.add(declared, declared.global.symbol.value.is_some()) {
                let pair = [declared, earlier];
                if stage(earlier) != stage(declared)
                    && !self.check_same(code, pair, &no_initializers)
                {
                    break;
                }
            }
        }
        self.check_loose_names(shared(), code, true);
    }

    /// Reports the first difference, and tells whether there was none.
    fn check_same<'a>(
        &mut self,
        code: Code,
        both: [Declared<'a>; 2],
        initializers: &Initializers<'_>,
    ) -> bool {
        let pair = both.map(Item::of);
        let is_one_stage = stage(both[0]) == stage(both[1]);
        if both[0].global.as_block().is_some() {
            let outcome = self.same_blocks(both, is_one_stage);
            return self.expect(code, pair, outcome) && (is_one_stage || self.check_packed(both));
        }
        let outcome = self.same_variables(pair, is_one_stage);
        if !self.expect(code, pair, outcome) {
            return false;
        }
        if self.environment.is_es() {
            let outcome = same_precision(pair)
                .and_then(|()| self.same_type(pair, Likeness::NamesAndPrecision));
            return self.expect(code, pair, outcome);
        }
        let outcome = self.same_initializers(both, initializers);
        self.expect(code, pair, outcome)
    }

    fn same_variables<'a>(&mut self, pair: Pair<'a>, is_one_stage: bool) -> Comparison<'a> {
        let describe = |storage: Option<Storage>| match storage {
            Some(storage) => format!("is `{storage}`"),
            None => "has no storage qualifier".to_owned(),
        };
        same(pair, |item| item.qualifiers.storage, describe)?;
        self.same_type(pair, Likeness::Names)?;
        self.same_qualifiers(pair, is_one_stage)?;
        same_layout(pair, "offset")?;
        if pair.iter().all(|item| item.layout().format().is_some()) {
            let format = |item: Item<'a>| item.layout().format().map_or("", |entry| &entry.name);
            same(pair, format, |format| format!("has the format `{format}`"))?;
        }
        same_set(pair)
    }

    fn same_blocks<'a>(&mut self, both: [Declared<'a>; 2], is_one_stage: bool) -> Comparison<'a> {
        let pair = both.map(Item::of);
        let members = self.same_members(pair)?;
        let is_in_memory =
            matches!(pair[0].qualifiers.storage, Some(Storage::Uniform | Storage::Buffer));
        if (is_in_memory || is_one_stage)
            && both[0].global.instance.is_some() != both[1].global.instance.is_some()
        {
            return differ(pair, |item| {
                let own = both[usize::from(item.shader.index != both[0].shader.index)];
                format!(
                    "has {} instance name",
                    if own.global.instance.is_some() { "an" } else { "no" }
                )
            });
        }
        let kind = |item: Item<'_>| BlockKind::of(item.qualifiers.storage, item.layout());
        same(pair, kind, |kind| format!("is a `{}` block", kind.map_or("", BlockKind::name)))?;
        let packing = |item: Item<'_>| item.layout().packing().map_or("shared", Packing::name);
        same(pair, packing, |packing| format!("is `{packing}`"))?;
        consistent_layouts(pair, OPTIONAL_LAYOUTS)?;
        same_set(pair)?;
        members.into_iter().try_for_each(|members| {
            same_layout(members, "offset")?;
            same_layout(members, "align")?;
            same_matrix_order(members)?;
            self.same_qualifiers(members, is_one_stage)
        })
    }

    fn same_qualifiers<'a>(&self, pair: Pair<'a>, is_one_stage: bool) -> Comparison<'a> {
        consistent_layouts(pair, OPTIONAL_LAYOUTS)?;
        if is_one_stage {
            same_interpolation(pair)?;
            same_modifiers(pair, Modifiers::AUXILIARY | Modifier::Invariant)?;
        }
        // Only ESSL asks this of different stages (ESSL 3.20, section 9.2.1).
        if is_one_stage || self.environment.is_es() {
            same_modifiers(pair, Modifiers::MEMORY)?;
        }
        Ok(())
    }

    /// Several initializers all have to be constant and equal.
    fn same_initializers<'a>(
        &mut self,
        both: [Declared<'a>; 2],
        initializers: &Initializers<'_>,
    ) -> Comparison<'a> {
        let exprs = both.map(|own| initializers.get(&(own.shader.index, own.name())).copied());
        if (0..2).any(|side| exprs[side].is_none() && both[side].global.symbol.value.is_none()) {
            return Ok(());
        }
        let is_variable = |side: usize| {
            exprs[side].is_some_and(|expr| {
                both[side].shader.unit.analysis.constness_of(expr) == Constness::Runtime
            })
        };
        let values = [0, 1].map(|side| self.initial_value(both[side], exprs[side]));
        let is_known = |side: usize| is_variable(side) || values[side].is_some();
        // A NaN equals nothing, itself included.
        let is_equal = values[0].as_ref().zip(values[1].as_ref()).is_some_and(|(a, b)| {
            let mut components = a.components().iter().zip(b.components());
            components.all(|(a, b)| a == b || a.to_f64().is_nan() && b.to_f64().is_nan())
        });
        if is_equal || !is_known(0) || !is_known(1) {
            return Ok(());
        }
        differ(both.map(Item::of), |item| {
            match &values[usize::from(item.shader.index != both[0].shader.index)] {
                Some(value) if value.components().len() <= LONGEST_VALUE => {
                    format!("is set to {value}")
                }
                Some(_) => "has a value of its own".to_owned(),
                None => "has an initializer that is not constant".to_owned(),
            }
        })
    }

    /// The value of the initializer. The work on all of them together is bounded.
    fn initial_value(&mut self, declared: Declared<'_>, expr: Option<ExprId>) -> Option<Value> {
        let (unit, symbol) = (declared.shader.unit, declared.global.symbol);
        let expr = expr.filter(|_| symbol.value.is_none());
        if expr.is_some_and(|expr| unit.analysis.constness_of(expr) == Constness::Runtime) {
            return None;
        }
        let size = |node| match node {
            NodeId::Expr(expr) => unit.analysis.type_of(expr).component_count(),
            _ => 0,
        };
        let nodes = expr.into_iter().flat_map(|expr| unit.ast.descendants(expr));
        let cost = nodes.map(size).fold(symbol.ty.component_count(), u64::saturating_add);
        let Some(rest) = self.comparable.checked_sub(cost) else {
            let limit = self.reporter.limits().constant_size();
            self.reporter.limit_exceeded(Limit::ConstantSize, limit, symbol.span, unit.sources);
            return None;
        };
        self.comparable = rest;
        let Some(expr) = expr else { return symbol.value.clone() };
        let value = unit.analysis.value_of(unit.ast, expr)?;
        Some(match symbol.ty.scalar() {
            Some(scalar) => value.convert(scalar),
            None => value,
        })
    }

    /// Section 4.4.5.
    fn check_packed(&mut self, both: [Declared<'_>; 2]) -> bool {
        let is_bent = both[0].global.layout().packing() == Some(Packing::Packed)
            && both.iter().all(|own| own.is_used());
        if is_bent {
            let message = format!("`{}` is `packed`, so only one stage may use it", both[0].name());
            let other = (both[1].place(), "this stage uses it too");
            self.report_both(BENT_RULE, (both[0].place(), message), other);
        }
        !is_bent
    }

    /// The members of a block without an instance name are global names, which nothing else may have.
    fn check_loose_names<'a>(
        &mut self,
        globals: impl Iterator<Item = Declared<'a>>,
        code: Code,
        is_across_stages: bool,
    ) {
        let mut owners = FxHashMap::<_, (Item<'a>, Option<&str>, Option<Stage>)>::default();
        for declared in
            globals.filter(|own| own.global.instance.is_none() && !own.global.symbol.is_builtin)
        {
            let (whole, block) = (Item::of(declared), declared.global.as_block());
            if BlockKind::of(whole.qualifiers.storage, whole.layout())
                == Some(BlockKind::BufferReference)
            {
                continue;
            }
            let members =
                block.iter().flat_map(|block| block.members()).map(|own| whole.member(own));
            let owner = block.map(|_| whole.name);
            for item in members.chain(block.is_none().then_some(whole)) {
                let interface = whole.qualifiers.storage.filter(|_| is_across_stages);
                let (first, first_owner, first_stage) =
                    *owners.entry((interface, item.name)).or_insert((item, owner, stage(declared)));
                if first_owner != owner && is_across_stages == (first_stage != stage(declared)) {
                    let outcome = differ([item, first], |side| {
                        match if side.shader.index == item.shader.index {
                            owner
                        } else {
                            first_owner
                        } {
                            Some(block) => format!("is a member of `{block}`"),
                            None => "is outside any block".to_owned(),
                        }
                    });
                    self.expect(code, [item, first], outcome);
                }
            }
        }
    }
}

pub(super) fn same_interpolation(pair: Pair<'_>) -> Comparison<'_> {
    same(pair, |item| Interpolation::of(item.qualifiers.modifiers), |how| format!("is `{how}`"))
}

fn same_set(pair: Pair<'_>) -> Comparison<'_> {
    same(pair, |item| item.layout().set().unwrap_or(0), |set| format!("is in set {set}"))
}

fn stage(declared: Declared<'_>) -> Option<Stage> {
    declared.shader.unit.environment().stage()
}

/// Whether all stages share it. Subroutine uniforms, shader records and reference types are a stage's own.
pub(super) fn is_shared(declared: Declared<'_>) -> bool {
    let global = declared.global;
    let kind = BlockKind::of(global.storage(), global.layout());
    kind.is_some_and(|kind| kind.is_descriptor() || kind == BlockKind::PushConstant)
        && !global.ty().holds(Contents::SUBROUTINE)
}

fn initializers<'a>(shaders: &[&'a Shader<'a>]) -> Initializers<'a> {
    let mut found = Initializers::default();
    for shader in shaders {
        let ast = shader.unit.ast;
        let variables = ast.items.iter().filter_map(|&item| ast[item].as_variables());
        found.extend(variables.flat_map(|variables| &variables.declarators).filter_map(
            |declarator| {
                Some(((shader.index, declarator.name.name.as_str()), declarator.initializer?))
            },
        ));
    }
    found
}

//! A global that several shaders declare has one definition (GLSL 4.60, sections 4.2, 4.3.5, 4.3.7
//! and 4.3.9). The shaders of a stage share all their globals; stages share uniforms and buffers.

use glsl_front_semantics::codes::BENT_RULE;
use glsl_front_source::Code;
use glsl_front_source::hash::HashMap;
use glsl_front_symbols::{Contents, Modifier, Modifiers, Packing, Size, Stage, Storage};

use super::compare::{
    Comparison, Item, Pair, consistent_layouts, differ, same, same_interpolation, same_layout,
    same_matrix_order, same_modifiers, same_precision,
};
use super::initializers::{Initializers, initializers};
use super::shape::Likeness;
use super::{Declared, Linker, Module};
use crate::codes;
use crate::model::BlockKind;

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
    "stream",
];

/// Which shaders' declarations are compared.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    OneStage,
    AcrossStages,
}

impl Reach {
    fn between(a: Option<Stage>, b: Option<Stage>) -> Reach {
        if a == b { Reach::OneStage } else { Reach::AcrossStages }
    }
}

/// The declarations so far of each name. Blocks are named apart in each interface.
#[derive(Default)]
struct Namespace<'a>(HashMap<(Option<Storage>, &'a str), Known<'a>>);

/// What the declarations of one name have told so far.
#[derive(Default)]
struct Known<'a> {
    /// The first, and each that gave a layout or an initializer first.
    telling: Vec<Declared<'a>>,
    has_initializer: bool,
    /// The greatest of their [`least_sizes`], each with the declaration that has it.
    least_sizes: Vec<(u32, Declared<'a>)>,
}

impl<'a> Namespace<'a> {
    /// Adds `declared`, and returns the earlier declarations that it has to agree with to agree with all.
    fn add(&mut self, declared: Declared<'a>, has_initializer: bool) -> Vec<Declared<'a>> {
        let interface = declared.global.as_block().and(declared.global.storage());
        let known = self.0.entry((interface, declared.name())).or_default();
        let mut earlier = known.telling.clone();
        earlier.extend(known.least_sizes.iter().map(|&(_, own)| own));
        earlier.sort_by_key(|own| own.shader.id);
        earlier.dedup_by_key(|own| own.shader.id);

        let is_new = |name: &&str| {
            declared.global.layout().has(name)
                && !known.telling.iter().any(|old| old.global.layout().has(name))
        };
        let is_telling = earlier.is_empty()
            || OPTIONAL_LAYOUTS.iter().any(is_new)
            || has_initializer && !known.has_initializer;
        known.telling.extend(is_telling.then_some(declared));
        known.has_initializer |= has_initializer;
        for (at, size) in least_sizes(declared).enumerate() {
            match known.least_sizes.get_mut(at) {
                Some(most) if most.0 < size => *most = (size, declared),
                Some(_) => {}
                None => known.least_sizes.push((size, declared)),
            }
        }
        earlier
    }
}

/// How much is known of the size of a global and of its members: what the indices of an array without a size
/// need, and for anything else all.
fn least_sizes(declared: Declared<'_>) -> impl Iterator<Item = u32> {
    let whole = Item::of(declared);
    let members = declared.global.as_block().into_iter().flat_map(|block| block.members());
    [whole].into_iter().chain(members.map(move |member| whole.member(member))).map(
        |item| match item.ty.dimensions().next() {
            Some(Size::Unsized) => item.implicit_size().unwrap_or(0),
            _ => u32::MAX,
        },
    )
}

impl Linker<'_> {
    pub(super) fn check_stage_globals(&mut self, module: &Module<'_>) {
        if module.shaders.len() == 1 {
            return;
        }
        let initializers = initializers(&module.shaders);
        let mut names = Namespace::default();
        for declared in module.globals() {
            let has_initializer = initializers.contains_key(&(declared.shader.id, declared.name()));
            for earlier in names.add(declared, has_initializer) {
                if !self.check_same(codes::DECLARATION_MISMATCH, [declared, earlier], &initializers)
                {
                    break;
                }
            }
        }
        self.check_loose_names(module.globals(), codes::DECLARATION_MISMATCH, Reach::OneStage);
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
        self.check_loose_names(shared(), code, Reach::AcrossStages);
    }

    /// Reports the first difference, and tells whether there was none.
    fn check_same<'a>(
        &mut self,
        code: Code,
        both: [Declared<'a>; 2],
        initializers: &Initializers<'_>,
    ) -> bool {
        let pair = both.map(Item::of);
        let reach = Reach::between(stage(both[0]), stage(both[1]));
        if both[0].global.as_block().is_some() {
            let outcome = self.same_blocks(both, reach);
            return self.expect(code, pair, outcome)
                && (reach == Reach::OneStage || self.check_packed(both));
        }
        let outcome = self.same_variables(pair, reach);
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

    fn same_variables<'a>(&mut self, pair: Pair<'a>, reach: Reach) -> Comparison<'a> {
        let describe = |storage: Option<Storage>| match storage {
            Some(storage) => format!("is `{storage}`"),
            None => "has no storage qualifier".to_owned(),
        };
        same(pair, |item| item.qualifiers.storage, describe)?;
        self.same_type(pair, Likeness::Names)?;
        self.same_qualifiers(pair, reach)?;
        same_layout(pair, "offset")?;
        if pair.iter().all(|item| item.layout().format().is_some()) {
            let format = |item: Item<'a>| item.layout().format().map_or("", |entry| &entry.name);
            same(pair, format, |format| format!("has the format `{format}`"))?;
        }
        same_set(pair)
    }

    fn same_blocks<'a>(&mut self, both: [Declared<'a>; 2], reach: Reach) -> Comparison<'a> {
        let pair = both.map(Item::of);
        let members = self.same_members(pair)?;
        let is_in_memory =
            matches!(pair[0].qualifiers.storage, Some(Storage::Uniform | Storage::Buffer));
        if (is_in_memory || reach == Reach::OneStage)
            && both[0].global.instance.is_some() != both[1].global.instance.is_some()
        {
            return differ(pair, |item| {
                let own = both[usize::from(item.shader.id != both[0].shader.id)];
                format!(
                    "has {} instance name",
                    if own.global.instance.is_some() { "an" } else { "no" }
                )
            });
        }
        let kind = |item: Item<'_>| BlockKind::of(item.qualifiers.storage, item.layout());
        same(pair, kind, |kind| format!("is a `{}` block", kind.map_or("", BlockKind::name)))?;
        let packing = |item: Item<'_>| item.layout().packing().unwrap_or(Packing::Shared);
        same(pair, packing, |packing| format!("is `{packing}`"))?;
        consistent_layouts(pair, OPTIONAL_LAYOUTS)?;
        same_set(pair)?;
        members.into_iter().try_for_each(|members| {
            same_layout(members, "offset")?;
            same_layout(members, "align")?;
            same_matrix_order(members)?;
            self.same_qualifiers(members, reach)
        })
    }

    fn same_qualifiers<'a>(&self, pair: Pair<'a>, reach: Reach) -> Comparison<'a> {
        consistent_layouts(pair, OPTIONAL_LAYOUTS)?;
        if reach == Reach::OneStage {
            same_interpolation(pair)?;
            same_modifiers(pair, Modifiers::AUXILIARY | Modifier::Invariant)?;
        }
        // Only ESSL asks this of different stages (ESSL 3.20, section 9.2.1).
        if reach == Reach::OneStage || self.environment.is_es() {
            same_modifiers(pair, Modifiers::MEMORY)?;
        }
        Ok(())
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
        reach: Reach,
    ) {
        let mut owners = HashMap::<_, (Item<'a>, Option<&str>, Option<Stage>)>::default();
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
                let interface = whole.qualifiers.storage.filter(|_| reach == Reach::AcrossStages);
                let (first, first_owner, first_stage) =
                    *owners.entry((interface, item.name)).or_insert((item, owner, stage(declared)));
                if first_owner != owner && reach == Reach::between(first_stage, stage(declared)) {
                    let outcome = differ([item, first], |side| {
                        match if side.shader.id == item.shader.id { owner } else { first_owner } {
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

fn same_set(pair: Pair<'_>) -> Comparison<'_> {
    same(pair, |item| item.layout().set().unwrap_or(0), |set| format!("is in set {set}"))
}

fn stage(declared: Declared<'_>) -> Option<Stage> {
    declared.shader.unit.environment().stage()
}

/// Whether all stages share it. Subroutine uniforms, shader records and reference types are a stage's own.
fn is_shared(declared: Declared<'_>) -> bool {
    let global = declared.global;
    let kind = BlockKind::of(global.storage(), global.layout());
    kind.is_some_and(|kind| kind.is_descriptor() || kind == BlockKind::PushConstant)
        && !global.ty().holds(Contents::SUBROUTINE)
}

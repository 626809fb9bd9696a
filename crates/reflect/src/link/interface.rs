//! Matches the inputs of a stage with the outputs of the one before (GLSL 4.60, sections 4.3.4, 4.3.9
//! and 4.4.1; ESSL 3.20, chapter 9).
//!
//! OpenGL matches blocks by name, and variables by location where both have one, else by name.
//! SPIR-V matches by location alone, so there a block's member may meet a plain variable.

use std::collections::BTreeMap;

use glsl_front_ast::{DeclKind, Directive};
use glsl_front_semantics::{codes::BENT_RULE, linkage::Components};
use glsl_front_source::hash::HashMap;
use glsl_front_source::suggest;
use glsl_front_symbols::{Modifier, Modifiers, Storage, Target};

use super::compare::{
    Item, Pair, consistent_layouts, differ, same_interpolation, same_layout, same_modifiers,
};
use super::shape::Likeness;
use super::{Declared, Linker, Module, Shader};
use crate::codes;

/// The qualifiers that say how often a value is given, which no stage can change.
const RATES: Modifiers = Modifiers::of(&[Modifier::Patch, Modifier::PerPrimitive]);

/// A location and a component.
type Slot = (u64, u32);

/// The parts of an input or output that have a location: the members of a block, or else the whole.
fn located_parts(declared: Declared<'_>) -> Vec<(Slot, Item<'_>)> {
    let whole = Item::of(declared);
    let first = whole.layout().location().map(u64::from);
    let parts = match whole.ty.as_struct().filter(|definition| definition.is_block()) {
        Some(block) => {
            block.located_members(first).map(|(own, at)| (whole.member(own), at)).collect()
        }
        None => vec![(whole, first)],
    };
    let slot = |item: Item<'_>, location| (location, item.layout().value("component").unwrap_or(0));
    parts.into_iter().filter_map(|(item, location)| Some((slot(item, location?), item))).collect()
}

/// The outputs of a stage.
struct Outputs<'a> {
    module: &'a Module<'a>,
    /// By whether it is a block, and its name.
    by_name: HashMap<(bool, &'a str), Declared<'a>>,
    /// By each component that it takes and its first location, with its first slot.
    by_component: BTreeMap<(u32, u64), (Slot, Item<'a>)>,
    /// Whether `#pragma STDGL invariant(all)` is in force.
    are_invariant: bool,
}

impl<'a> Outputs<'a> {
    fn of(module: &'a Module<'a>) -> Self {
        let (mut by_name, mut by_component) = (HashMap::default(), BTreeMap::new());
        for output in user_globals(module, Storage::Out) {
            by_name.entry(name_key(output)).or_insert(output);
            for (slot, part) in located_parts(output) {
                let components = Components::of(part.ty, slot.1).iter();
                by_component.extend(components.map(|own| ((own, slot.0), (slot, part))));
            }
        }
        let are_invariant = module.shaders.iter().any(|shader| is_all_invariant(shader));
        Outputs { module, by_name, by_component, are_invariant }
    }

    /// The output whose name `name` may be a slip for.
    fn near(&self, name: &str) -> Option<Declared<'a>> {
        let near = suggest(name, self.by_name.keys().map(|&(_, name)| name))?;
        [false, true].iter().find_map(|&is_block| self.by_name.get(&(is_block, near)).copied())
    }

    /// The output that starts at `slot` or reaches over it.
    fn covering(&self, (location, component): Slot) -> Option<(Slot, Item<'a>)> {
        let (_, &(start, output)) =
            self.by_component.range((component, 0)..=(component, location)).next_back()?;
        (location - start.0 < output.ty.location_count()).then_some((start, output))
    }
}

fn user_globals<'a>(module: &Module<'a>, storage: Storage) -> impl Iterator<Item = Declared<'a>> {
    (module.globals())
        .filter(move |own| own.global.storage() == Some(storage) && !own.global.symbol.is_builtin)
}

fn name_key(declared: Declared<'_>) -> (bool, &str) {
    (declared.global.as_block().is_some(), declared.name())
}

fn is_all_invariant(shader: &Shader<'_>) -> bool {
    let ast = shader.unit.ast;
    ast.items.iter().any(|&item| match &ast[item].kind {
        DeclKind::Directive(directive) => matches!(&**directive, Directive::Pragma(text)
            if text.split_whitespace().collect::<String>() == "STDGLinvariant(all)"),
        _ => false,
    })
}

impl Linker<'_> {
    pub(super) fn check_interface<'a>(&mut self, producer: &'a Module<'a>, consumer: &Module<'a>) {
        let outputs = Outputs::of(producer);
        for input in user_globals(consumer, Storage::In) {
            // The memory that a task shader hands on has no locations and is matched by offset.
            if !input.global.qualifiers().has(Modifier::PerTask) {
                self.check_input(input, &outputs, consumer);
            }
        }
        if self.environment.is_es() && self.version().number() == 100 {
            self.check_builtin_invariance(producer, consumer, outputs.are_invariant);
        }
    }

    fn check_input<'a>(
        &mut self,
        input: Declared<'a>,
        outputs: &Outputs<'a>,
        consumer: &Module<'a>,
    ) {
        let (whole, parts) = (Item::of(input), located_parts(input));
        let namesake = outputs.by_name.get(&name_key(input)).copied();
        if let Some(output) = namesake {
            let pair = [whole, Item::of(output)];
            if input.global.as_block().is_some() && (!self.is_spirv() || parts.is_empty()) {
                return self.check_blocks(pair, outputs);
            }
            let has_no_match = |&(slot, _): &(Slot, Item<'_>)| {
                outputs.covering(slot).is_none_or(|(start, _)| start != slot)
            };
            if parts.is_empty()
                || located_parts(output).is_empty() && parts.iter().all(has_no_match)
            {
                if self.check_variables(pair, Likeness::Names, outputs) {
                    self.expect(BENT_RULE, pair, same_layout(pair, "location"));
                }
                return;
            }
        }
        if parts.is_empty() {
            self.missing_output(whole, None, None, outputs, consumer);
        }
        for (slot, part) in parts {
            match outputs.covering(slot) {
                Some((start, output)) => self.check_located([part, output], [slot, start], outputs),
                None => self.missing_output(part, Some(slot), namesake, outputs, consumer),
            }
        }
    }

    fn check_blocks<'a>(&mut self, pair: Pair<'a>, outputs: &Outputs<'a>) {
        let members = self.same_members(pair).and_then(|members| {
            consistent_layouts(pair, &["location"])?;
            for &members in &members {
                consistent_layouts(members, &["location", "component"])?;
                same_modifiers(members, RATES)?;
            }
            Ok(members)
        });
        match members {
            Ok(members) => {
                _ = members.iter().all(|&own| self.check_interpolation(pair, own, outputs))
            }
            Err(difference) => _ = self.expect(codes::INTERFACE_MISMATCH, pair, Err(difference)),
        }
    }

    fn check_located<'a>(&mut self, pair: Pair<'a>, slots: [Slot; 2], outputs: &Outputs<'a>) {
        let [input, output] = pair;
        // Vulkan passes components, so an input may read a part of an output. Under one name, that
        // is a slip.
        let scalar = |item: Item<'_>| item.ty.innermost().scalar();
        let is_part = self.environment.target() == Target::Vulkan
            && input.name != output.name
            && scalar(input).is_some_and(|own| scalar(output) == Some(own))
            && input.ty.component_count() < output.ty.component_count();
        let code = if is_part { BENT_RULE } else { codes::INTERFACE_MISMATCH };
        if slots[0] != slots[1] {
            let outcome =
                differ(pair, |item| match slots[usize::from(item.shader.id != input.shader.id)] {
                    (location, 0) => format!("starts at location {location}"),
                    (location, at) => format!("starts at component {at} of location {location}"),
                });
            self.expect(code, pair, outcome);
        } else if is_part {
            let outcome = self.same_type(pair, Likeness::Structure);
            self.expect(code, pair, outcome);
        } else {
            self.check_variables(pair, Likeness::Structure, outputs);
        }
    }

    /// Tells whether they match.
    fn check_variables<'a>(
        &mut self,
        pair: Pair<'a>,
        likeness: Likeness,
        outputs: &Outputs<'a>,
    ) -> bool {
        let outcome = same_modifiers(pair, RATES).and_then(|()| self.same_type(pair, likeness));
        self.expect(codes::INTERFACE_MISMATCH, pair, outcome)
            && self.check_interpolation(pair, pair, outputs)
    }

    /// GLSL let invariance differ from 4.20 on, and interpolation from 4.30 on. ESSL let invariance
    /// differ from 3.00 on.
    fn check_interpolation(
        &mut self,
        whole: Pair<'_>,
        pair: Pair<'_>,
        outputs: &Outputs<'_>,
    ) -> bool {
        let (version, code) = (self.version(), codes::INTERPOLATION_MISMATCH);
        let is_explicit = pair[0].qualifiers.has(Modifier::PerVertex);
        if self.is_spirv() || is_explicit {
            return true;
        }
        if (version.is_es() || version.number() < 430)
            && !self.expect(code, whole, same_interpolation(pair))
        {
            return false;
        }
        if version.at_least(420, 300) || outputs.are_invariant {
            return true;
        }
        let invariance = same_modifiers(pair, Modifiers::from(Modifier::Invariant));
        self.expect(if version.is_es() { code } else { BENT_RULE }, whole, invariance)
    }

    /// An input that nothing feeds is a fault only if it is read.
    fn missing_output(
        &mut self,
        input: Item<'_>,
        slot: Option<Slot>,
        namesake: Option<Declared<'_>>,
        outputs: &Outputs<'_>,
        consumer: &Module<'_>,
    ) {
        let Some(symbol) = input.symbol.filter(|symbol| input.shader.used.contains(symbol)) else {
            return;
        };
        let is_live = consumer.reached.contains(&(input.shader.id, symbol));
        let wanted = match slot {
            Some((location, 0)) => format!("at location {location}"),
            Some((location, at)) => format!("at component {at} of location {location}"),
            None => "of that name".to_owned(),
        };
        let (name, stage) = (input.name, outputs.module.stage.label());
        let message =
            format!("the input `{name}` is read, but the {stage} shader has no output {wanted}");
        let near =
            (slot.is_none() && self.reporter.may_suggest()).then(|| outputs.near(name)).flatten();
        let other = match (namesake, near) {
            (Some(output), _) => (output.place(), "this output has another location".to_owned()),
            (None, Some(output)) => (output.place(), format!("it has `{}`", output.name())),
            (None, None) => (outputs.module.shaders[0].head(), format!("the {stage} shader")),
        };
        let code = if is_live { codes::MISSING_OUTPUT } else { BENT_RULE };
        self.report_both(code, (input.place(), message), other);
    }
}

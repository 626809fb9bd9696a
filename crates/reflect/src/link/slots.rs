//! Locations, offsets and ids that different shaders give to different things (GLSL 4.60, section 4.4).
//!
//! The checker has worked out what each shader takes, by the same rules.

use std::collections::BTreeMap;

use glsl_front_semantics::linkage::{Clash, Locations, Run, Runs, Series, Space};

use super::{Linker, Module, Node, Shader};
use crate::codes;

/// What has been handed out in one stage, or in the whole program.
#[derive(Default)]
struct Taken<'a> {
    locations: Locations<Node<'a>>,
    runs: Runs<Series, Node<'a>>,
}

impl Linker<'_> {
    pub(super) fn check_slots(&mut self, modules: &[Module<'_>]) {
        let mut in_program = Taken::default();
        for module in modules {
            let mut in_stage = Taken::default();
            for &shader in &module.shaders {
                for (claim, id) in shader.linkage().locations.iter() {
                    // Across stages, SPIR-V matches uniforms by their locations, whatever their names.
                    let is_shared = claim.space == Space::Uniforms && !self.is_spirv();
                    let taken = if is_shared { &mut in_program } else { &mut in_stage };
                    let own = Node { shader, id };
                    if let Err(Clash { owner, location, reason }) =
                        taken.locations.claim(claim.with_final_size(own.symbol()), own)
                    {
                        self.overlap(own, format!("location {location}"), owner, reason);
                    }
                }
                for (series, Run { start, end, owner: id }) in shader.linkage().runs.iter() {
                    let taken = match series {
                        Series::Counters { .. } => &mut in_program,
                        Series::InputAttachments => continue,
                        _ => &mut in_stage,
                    };
                    let own = Node { shader, id };
                    if let Err(other) = taken.runs.claim(series, start..end, own) {
                        self.overlap(own, series.describe(start.max(other.start)), other.owner, "");
                    }
                }
            }
            self.check_strides(&module.shaders, &in_stage.runs);
        }
    }

    fn overlap(&mut self, own: Node<'_>, slot: String, other: Node<'_>, reason: &str) {
        // Two declarations of one thing are compared as globals.
        if global_name(own) == global_name(other) {
            return;
        }
        let (name, other_name) = (&own.symbol().name, &other.symbol().name);
        let elsewhere = if own.shader.id == other.shader.id { "" } else { " in another shader" };
        let message =
            format!("`{name}` takes {slot}, and so does `{other_name}`{elsewhere}{reason}");
        self.report_both(
            codes::LINKED_OVERLAP,
            (own.place(), message),
            (other.place(), "declared here"),
        );
    }

    /// Section 4.4.2.1.
    fn check_strides(&mut self, shaders: &[&Shader<'_>], runs: &Runs<Series, Node<'_>>) {
        let mut firsts = BTreeMap::new();
        for shader in shaders {
            for (&buffer, &(stride, span)) in &shader.linkage().strides {
                let (first, place) = *firsts.entry(buffer).or_insert((stride, shader.at(span)));
                let overflow = runs.overlapping(Series::Feedback { buffer }, stride..u64::MAX);
                let is_unchecked =
                    |run: &Run<Node<'_>>| !run.owner.shader.linkage().strides.contains_key(&buffer);
                let (other, fault) = match overflow.filter(is_unchecked) {
                    _ if first != stride => (place, format!("it is {first}")),
                    Some(run) => (run.owner.place(), format!("an output ends at {}", run.end)),
                    None => continue,
                };
                let message = format!(
                    "the `xfb_stride` of buffer {buffer} is {stride}, but in another shader {fault}"
                );
                let (own, other) = ((shader.at(span), message), (other, "declared here"));
                self.report_both(codes::STAGE_LAYOUT_MISMATCH, own, other);
            }
        }
    }
}

/// The name of the global that it is, or is a member of.
fn global_name(node: Node<'_>) -> &str {
    &node.shader.unit.symbols()[node.symbol().parent.unwrap_or(node.id)].name
}

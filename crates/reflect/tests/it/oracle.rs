//! Generated blocks have the offsets and strides that glslangValidator and spirv-cross give them.

use std::io::Write as _;
use std::path::Path;
use std::process::Command;

use glsl_front::reflect::Member;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::strategy::ValueTree as _;
use proptest::test_runner::TestRunner;
use serde_json::Value;

use crate::support::reflect;

const SHADERS: usize = 8;
const STRUCTS: usize = 8;
const BLOCKS: usize = 30;

const PLAIN: &str = "float int uint bool double float16_t int8_t uint16_t int64_t vec2 vec3 vec4 ivec3 bvec2 \
    dvec2 dvec3 dvec4 f16vec2 f16vec3 u8vec3 u8vec4 i16vec3 u64vec3 mat2 mat3 mat4 mat2x3 mat2x4 mat3x2 mat3x4 \
    mat4x2 mat4x3 dmat2 dmat3 dmat2x3 dmat4x2 f16mat2 f16mat3 f16mat3x2";

#[derive(Clone, Debug)]
struct Field {
    plain: &'static str,
    structure: Option<Index>,
    sizes: Vec<u32>,
    layout: &'static str,
}

impl Field {
    /// It may be of one of the first `structs` structs.
    fn declare(&self, name: usize, structs: usize, outer: &str) -> String {
        let structure = self.structure.filter(|_| structs > 0);
        let ty =
            structure.map_or(self.plain.to_owned(), |index| format!("S{}", index.index(structs)));
        let sizes: String = self.sizes.iter().map(|size| format!("[{size}]")).collect();
        format!("{ty} m{name}{outer}{sizes}; ")
    }
}

fn fields() -> impl Strategy<Value = Vec<Field>> {
    let field = (
        select(PLAIN.split_whitespace().collect::<Vec<_>>()),
        proptest::option::weighted(0.25, any::<Index>()),
        prop_oneof![Just(Vec::new()), vec(1..4u32, 0..3)],
        select(&["", "", "", "", "row_major", "column_major", "align = 32", "offset"][..]),
    );
    vec(
        field.prop_map(|(plain, structure, sizes, layout)| Field {
            plain,
            structure,
            sizes,
            layout,
        }),
        1..6,
    )
}

fn shader() -> impl Strategy<Value = String> {
    let block = (fields(), select(&["row_major", "column_major", "align = 8"][..]), any::<bool>());
    (vec(fields(), STRUCTS), vec(block, BLOCKS)).prop_map(|(structs, blocks)| {
        let mut text = "#version 450\n#extension GL_EXT_scalar_block_layout : require\n\
            #extension GL_EXT_shader_explicit_arithmetic_types : require\n"
            .to_owned();
        for (number, fields) in structs.iter().enumerate() {
            let members =
                fields.iter().enumerate().map(|(name, own)| own.declare(name, number, ""));
            text += &format!("struct S{number} {{ {}}};\n", members.collect::<String>());
        }
        for (number, (fields, layout, is_buffer)) in blocks.iter().enumerate() {
            let packing = ["std140", "std430", "scalar"][number % 3];
            let storage = if *is_buffer { "buffer" } else { "uniform" };
            text +=
                &format!("layout({packing}, {layout}, binding = {number}) {storage} B{number} {{ ");
            for (name, field) in fields.iter().enumerate() {
                match field.layout {
                    "" => {}
                    // Far beyond all that comes before, and a multiple of every alignment.
                    "offset" => text += &format!("layout(offset = {}) ", (name << 24) + 96),
                    layout => text += &format!("layout({layout}) "),
                }
                let is_runtime = *is_buffer && name + 1 == fields.len() && number % 2 == 0;
                text += &field.declare(name, STRUCTS, if is_runtime { "[]" } else { "" });
            }
            text += &format!("}} b{number};\n");
        }
        text + "void main() {}\n"
    })
}

fn run(folder: &Path, program: &str, arguments: &[&str]) -> Vec<u8> {
    let output = Command::new(program).args(arguments).current_dir(folder).output().unwrap();
    let said = String::from_utf8_lossy(&[&output.stdout[..], &output.stderr].concat()).into_owned();
    assert!(output.status.success(), "{program}: {said}");
    output.stdout
}

/// Returns how many members it has compared.
fn compare(ours: &[Member], ty: &Value, types: &Value, path: &str) -> usize {
    let theirs = types[ty.as_str().unwrap()]["members"].as_array().unwrap();
    assert_eq!(ours.len(), theirs.len(), "{path}");
    let one = |(own, other): (&Member, &Value)| {
        let path = format!("{path}.{}", own.name);
        let numbers = ["offset", "array_stride", "matrix_stride"].map(|key| other[key].as_u64());
        assert_eq!([own.offset, own.array_stride, own.matrix_stride], numbers, "{path}");
        assert_eq!(own.is_row_major, other["row_major"] == true, "{path}");
        1 + if own.members.is_empty() {
            0
        } else {
            compare(&own.members, &other["type"], types, &path)
        }
    };
    ours.iter().zip(theirs).map(one).sum()
}

pub(crate) fn is_installed(program: &str) -> bool {
    let is_found = Command::new(program).arg("--help").output().is_ok();
    if !is_found {
        // Written directly, as the test harness hides what a passing test prints.
        _ = writeln!(std::io::stderr(), "skipping a comparison: {program} is not installed");
    }
    is_found
}

#[test]
fn generated_blocks_agree_with_spirv() {
    if !is_installed("glslangValidator") || !is_installed("spirv-cross") {
        return;
    }
    let (folder, mut runner) = (tempfile::tempdir().unwrap(), TestRunner::deterministic());
    let mut compared = 0;
    for _ in 0..SHADERS {
        let text = shader().new_tree(&mut runner).unwrap().current();
        std::fs::write(folder.path().join("a.comp"), &text).unwrap();
        run(folder.path(), "glslangValidator", &["-V", "a.comp", "-o", "a.spv"]);
        let theirs: Value =
            serde_json::from_slice(&run(folder.path(), "spirv-cross", &["a.spv", "--reflect"]))
                .unwrap();
        let ours = reflect(&format!("// stage: comp, target: vulkan\n{text}"));
        let blocks =
            ["ubos", "ssbos"].into_iter().filter_map(|key| theirs[key].as_array()).flatten();
        assert_eq!(blocks.clone().count(), BLOCKS);
        for block in blocks {
            let own = ours.block(block["name"].as_str().unwrap()).unwrap();
            compared += compare(
                &own.members,
                &block["type"],
                &theirs["types"],
                &format!("{text}\n{}", own.name),
            );
        }
    }
    assert!(compared > 1500, "only {compared} members");
}

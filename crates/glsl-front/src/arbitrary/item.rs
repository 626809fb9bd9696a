//! Writes the top level of a program. Start at [`Generator::program`].

use std::rc::Rc;

use super::state::{Access, Function, Generator};
use super::stmt::Context;
use super::ty::{Scalar, Struct, Ty};
use crate::Stage;

/// With the bounds on depth, this bounds the size of a program, and keeps locations and bindings
/// within what every implementation has.
const MOST_ITEMS: usize = 16;

impl Generator<'_, '_> {
    pub(super) fn program(mut self) -> String {
        let version = self.environment.version();
        let profile = if version.is_es() && version.number() > 100 { " es" } else { "" };
        self.line(format!("#version {}{profile}", version.number()));
        if version.is_es() {
            self.line("precision mediump float;");
        }
        self.stage_variables();
        for slot in 0..self.below(MOST_ITEMS) {
            match self.below(12) {
                0 | 1 => self.global(),
                2 | 3 => self.structure(),
                4 => self.input(slot),
                5 => self.sampler(slot),
                6 | 7 => self.uniform(slot),
                8 => self.directive(),
                _ => self.function(),
            }
        }
        self.body("void main()", None, self.variables.len());
        self.text
    }

    fn stage_variables(&mut self) {
        if self.is_stage(Stage::Vertex) {
            self.declare("gl_Position", Ty::VEC4, Access::Writable);
        } else if self.is_stage(Stage::Compute) {
            let size = 1 + self.below(64);
            self.line(format!("layout(local_size_x = {size}) in;"));
            self.declare("gl_GlobalInvocationID", Ty::Vector(Scalar::Uint, 3), Access::ReadOnly);
        } else {
            self.declare("gl_FragCoord", Ty::VEC4, Access::ReadOnly);
            let name = if self.is_modern() { "color" } else { "gl_FragColor" };
            if self.is_modern() {
                self.line(format!("{}out vec4 {name};", self.layout("location", 0)));
            }
            self.declare(name, Ty::VEC4, Access::Writable);
        }
    }

    /// The qualifier that Vulkan demands.
    fn layout(&self, name: &str, slot: usize) -> String {
        if self.is_vulkan() { format!("layout({name} = {slot}) ") } else { String::new() }
    }

    fn global(&mut self) {
        let (name, ty) = (self.fresh("g"), self.ty());
        let (qualifier, access) =
            self.pick(&[("const ", Access::Constant), ("", Access::Writable)]);
        let value = self.constant(&ty);
        self.line(format!("{qualifier}{} = {value};", ty.declaring(&name)));
        self.declare(name, ty, access);
    }

    /// Writes `head { members } tail;`.
    fn members(&mut self, head: &str, tail: &str) -> Vec<(String, Ty)> {
        let members: Vec<_> = (0..=self.below(4)).map(|_| (self.fresh("m"), self.ty())).collect();
        self.line(format!("{head} {{"));
        members.iter().for_each(|(name, ty)| self.line(format!("    {};", ty.declaring(name))));
        self.line(format!("}}{tail};"));
        members
    }

    fn structure(&mut self) {
        let name = self.fresh("S");
        let members = self.members(&format!("struct {name}"), "");
        self.structs.push(Ty::Struct(Rc::new(Struct { name, members })));
    }

    fn input(&mut self, slot: usize) {
        let (name, ty) = (self.fresh("a"), Ty::Vector(Scalar::Float, 1 + self.below(4)));
        let (storage, access) = match self.environment.stage() {
            Some(Stage::Compute) => ("shared".into(), Access::Writable),
            _ if self.is_modern() => (self.layout("location", slot) + "in", Access::ReadOnly),
            Some(Stage::Vertex) => ("attribute".into(), Access::ReadOnly),
            _ => ("varying".into(), Access::ReadOnly),
        };
        self.line(format!("{storage} {};", ty.declaring(&name)));
        self.declare(name, ty, access);
    }

    fn sampler(&mut self, slot: usize) {
        let name = self.fresh("t");
        self.line(format!("{}uniform sampler2D {name};", self.layout("binding", slot)));
        self.samplers.push(name);
    }

    fn uniform(&mut self, slot: usize) {
        if !self.is_vulkan() && (!self.since(140, 300) || self.one_in(2)) {
            let (name, ty) = (self.fresh("u"), self.ty());
            self.line(format!("uniform {};", ty.declaring(&name)));
            return self.declare(name, ty, Access::ReadOnly);
        }
        let (storage, access) = match self.since(430, 310) && self.one_in(2) {
            true => ("layout(std430) buffer", Access::Writable),
            false => ("layout(std140) uniform", Access::ReadOnly),
        };
        let head = format!("{}{storage} {}", self.layout("binding", slot), self.fresh("B"));
        let instance = (self.since(150, 300) && self.one_in(2)).then(|| self.fresh("b"));
        let (tail, prefix) =
            instance.map(|name| (format!(" {name}"), format!("{name}."))).unwrap_or_default();
        for (name, ty) in self.members(&head, &tail) {
            self.declare(format!("{prefix}{name}"), ty, access);
        }
    }

    fn directive(&mut self) {
        let name = self.fresh("M");
        match self.below(3) {
            0 => {
                self.line(format!("#define {name}(x) (x)"));
                self.identities.push(name);
            }
            1 => {
                // Only literals, since a local could capture a name in the body.
                let (ty, variables) = (self.ty(), std::mem::take(&mut self.variables));
                let value = self.constant(&ty);
                self.variables = variables;
                self.line(format!("#define {name} ({value})"));
                self.declare(name, ty, Access::Constant);
            }
            _ => {
                self.line(format!("#if defined({name}) || __VERSION__ < 100\nnever read\n#else"));
                self.global();
                self.line("#endif");
            }
        }
    }

    fn function(&mut self) {
        let globals = self.variables.len();
        let result = (!self.one_in(4)).then(|| self.ty());
        let parameters: Vec<_> = (0..self.below(4)).map(|_| self.ty()).collect();
        let has_output = self.one_in(3);
        // Overloads differ in their number of parameters, so no call is ambiguous.
        let overloaded = self.pick_any(&self.functions.clone()).map(|it| it.name).filter(|name| {
            let is_taken =
                |it: &Function| it.name == *name && it.parameters.len() == parameters.len();
            !self.functions.iter().any(is_taken)
        });
        let name = overloaded.filter(|_| self.one_in(2)).unwrap_or_else(|| self.fresh("f"));

        let mut list = Vec::new();
        for (at, ty) in parameters.iter().enumerate() {
            let (qualifier, access) = match has_output && at + 1 == parameters.len() {
                true => (self.pick(&["out ", "inout "]), Access::Writable),
                false => self.pick(&[("", Access::Writable), ("const in ", Access::ReadOnly)]),
            };
            let name = self.fresh("p");
            list.push(format!("{qualifier}{}", ty.declaring(&name)));
            self.declare(name, ty.clone(), access);
        }
        let returned = result.as_ref().map_or("void".into(), Ty::to_string);
        let head = format!("{returned} {name}({})", list.join(", "));
        if self.one_in(4) {
            self.line(format!("{head};"));
        }
        self.body(&head, result.as_ref(), globals);
        self.functions.push(Function { name, result, parameters, has_output });
    }

    /// Writes a definition. The first `globals` variables stay in scope after it.
    fn body(&mut self, head: &str, result: Option<&Ty>, globals: usize) {
        let names = self.variables[..globals].iter().map(|it| &it.name);
        let is_plain =
            |name: &&String| name.starts_with(['g', 'u', 'a']) && !name.starts_with("gl_");
        let names: Vec<_> = names.filter(is_plain).cloned().collect();
        self.line(format!("{head} {{"));
        self.statements(Context { result, globals: &names, is_in_loop: false, depth: 3 });
        if result.is_some() {
            let last = self.return_statement(result);
            self.line(format!("    {last}"));
        }
        self.line("}");
        self.variables.truncate(globals);
    }
}

//! Checks the heads of the shader and of functions, and what they return.

use glsl_front_source::{Diagnostic, Limit, Span};

use super::Checker;
use super::declaration::Lengths;
use super::initializer::Site;
use crate::ast::{DeclId, ExprId, Function, Ident, Parameter, ShaderDecl};
use crate::codes;
use crate::symbols::{Body, Details, Formal, Rest, Signature, SymbolId, SymbolKind, Type};

/// The shader or a function, while its body is read.
pub(super) struct Frame {
    pub(super) symbol: SymbolId,
    pub(super) open_loops: u32,
    params: Vec<SymbolId>,
    has_return: bool,
}

impl<'a> Checker<'a> {
    fn push_frame(&mut self, symbol: SymbolId) {
        self.frames.push(Frame { symbol, open_loops: 0, params: Vec::new(), has_return: false });
    }

    pub(super) fn open_shader(&mut self, id: DeclId, shader: &'a ShaderDecl) {
        let span = shader.name.span;
        if self.is_library {
            self.fault(codes::SHADER_COUNT, span, "a library cannot define a shader");
        } else if let Some(first) = self.analysis.shader {
            let diagnostic =
                Diagnostic::new(codes::SHADER_COUNT, span, "a file can define only one shader");
            self.report(diagnostic.with_label(self.ast[first].span.at_start(), "the first one"));
        }
        self.metadata(&shader.metadata);
        let symbol = self.add_symbol(&shader.name, SymbolKind::Shader, Type::VOID);
        self.push_frame(symbol);
        self.scopes.open_shader();
        let params = shader.params.iter().map(|param| self.shader_param(param)).collect();
        if self.analysis.shader.is_none() {
            self.analysis.shader = Some(id);
            self.analysis.shader_params = params;
        }
    }

    pub(super) fn close_shader(&mut self) {
        self.scopes.close();
        self.frames.pop();
    }

    fn shader_param(&mut self, param: &'a Parameter) -> SymbolId {
        let Ident { name, span, .. } = &param.declarator.name;
        let base = self.resolve_type(&param.ty);
        let lengths = if param.is_output { Lengths::OnlySized } else { Lengths::Any };
        let ty = self.declared_type(base, &param.declarator, lengths);
        if ty.is_array() && base.as_struct().is_some() {
            self.fault(
                codes::INVALID_ARRAY,
                *span,
                "a shader parameter cannot be an array of structs",
            );
        }
        match param.declarator.initializer {
            Some(default) => self.initialize(default, ty, Site::Default),
            None => {
                self.fault(
                    codes::PARAMETER_DEFAULT,
                    *span,
                    format!("the shader parameter `{name}` needs a default"),
                );
            }
        }
        self.declare_param(param, SymbolKind::ShaderParameter, ty)
    }

    fn declare_param(&mut self, param: &'a Parameter, kind: SymbolKind, ty: Type) -> SymbolId {
        self.metadata(&param.metadata);
        let id = self.declare(&param.declarator.name, kind, ty);
        self.analysis.symbols.own_mut(id).is_output = param.is_output;
        id
    }

    /// Opens the scope that the parameters share with the outermost block.
    pub(super) fn open_function(&mut self, function: &'a Function) {
        let return_type = self.resolve_type(&function.return_type);
        self.metadata(&function.metadata);
        self.check_name_is_free(&function.name, SymbolKind::Function);
        let symbol = self.add_symbol(&function.name, SymbolKind::Function, return_type);
        self.push_frame(symbol);
        self.scopes.open();
        let params = function.params.iter().map(|param| self.function_param(param)).collect();
        if let Some(frame) = self.frames.last_mut() {
            frame.params = params;
        }
    }

    fn function_param(&mut self, param: &'a Parameter) -> SymbolId {
        let base = self.resolve_type(&param.ty);
        let ty = self.declared_type(base, &param.declarator, Lengths::Any);
        if let Some(default) = param.declarator.initializer {
            self.fault(
                codes::PARAMETER_DEFAULT,
                self.span(default),
                "a function parameter cannot have a default",
            );
        }
        self.declare_param(param, SymbolKind::Parameter, ty)
    }

    /// Makes the function visible, which it is not in its own body.
    pub(super) fn close_function(&mut self, function: &'a Function) {
        self.scopes.close();
        let Some(frame) = self.frames.pop() else { return };
        let body = match function.body {
            None if has_metadata(function, "builtin") => Body::Builtin,
            None => Body::Prototype,
            Some(_) if frame.has_return => Body::WithReturn,
            Some(_) => Body::WithoutReturn,
        };
        let formal = |&id: &SymbolId| {
            let param = &self.symbols()[id];
            let is_written =
                if body == Body::Builtin { param.is_output } else { self.written.contains(&id) };
            Formal {
                name: param.name.clone(),
                ty: param.ty,
                is_output: param.is_output,
                is_written,
            }
        };
        let params = frame.params.iter().map(formal).collect();
        self.add_overload(
            &function.name,
            frame.symbol,
            Signature { params, rest: None, body, yields: false },
        );
    }

    pub(super) fn add_overload(&mut self, name: &'a Ident, id: SymbolId, mut signature: Signature) {
        let return_type = self.symbols()[id].ty;
        if signature.body == Body::Builtin && return_type == Type::CLOSURE {
            signature.rest.get_or_insert(Rest::Options);
        }
        let siblings = self.scopes.overloads_here(&name.name);
        let count = siblings.len() as u64 + 1;
        self.effort.spend(siblings.len() * (1 + signature.params.len() / 8));
        let replaced = siblings.iter().find_map(|&other| {
            let earlier = self.symbols()[other].signature()?;
            let is_same = self.symbols()[other].ty == return_type
                && earlier.params.len() == signature.params.len()
                && earlier.params.iter().zip(&signature.params).all(|(a, b)| a.ty == b.ty);
            is_same.then_some((other, earlier.body))
        });
        let body = signature.body;
        self.analysis.symbols.own_mut(id).details = Details::Function(signature);
        self.check_effort(name.span);
        match replaced {
            // A prototype after the definition takes nothing away from it.
            Some(_) if body == Body::Prototype => return,
            Some((other, earlier)) if body != Body::Builtin && earlier != Body::Prototype => {
                let message = format!("`{}` is defined again", self.symbols().describe_briefly(id));
                let diagnostic = Diagnostic::new(codes::REDEFINED_FUNCTION, name.span, message);
                self.report(self.with_declaration(diagnostic, other));
            }
            Some(_) => {}
            None => self.check_limit(Limit::Overloads, count, name.span),
        }
        self.scopes.add_overload(&name.name, id, replaced.map(|(other, _)| other));
    }

    pub(super) fn return_statement(&mut self, value: Option<ExprId>, span: Span) {
        let Some(frame) = self.frames.last_mut() else { return };
        frame.has_return = true;
        let owner = &self.analysis.symbols[frame.symbol];
        let (name, kind, ty) = (owner.name.clone(), owner.kind, owner.ty);
        match value {
            Some(value) if ty == Type::VOID => {
                let found = self.expression(value, None);
                if !found.is_error() && (found != Type::VOID || kind == SymbolKind::Shader) {
                    self.fault(
                        codes::INVALID_RETURN,
                        span,
                        format!("the {kind} `{name}` cannot return a value"),
                    );
                }
            }
            Some(value) => self.initialize(value, ty, Site::Return),
            None if ty == Type::VOID || ty.is_error() => {}
            None => {
                let message =
                    format!("`{name}` has to return a value of type `{}`", self.name_of(ty));
                self.fault(codes::INVALID_RETURN, span, message);
            }
        }
    }
}

pub(super) fn has_metadata(function: &Function, name: &str) -> bool {
    function.metadata.iter().any(|entry| entry.declarator.name.name == name)
}

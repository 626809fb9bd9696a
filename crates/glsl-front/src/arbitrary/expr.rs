//! Writes an expression of a given type. Start at [`Generator::expr`].
//!
//! Each way to make one gives `None` where the type, the version or the scope rules it out.

use super::state::{Access, Function, Generator};
use super::ty::{Scalar, Ty};

/// The binary operators, from the loosest to the tightest.
const LEVELS: [&str; 11] =
    ["||", "^^", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];
const CONDITIONAL: usize = 0;
const PREFIX: usize = LEVELS.len() + 1;
const POSTFIX: usize = PREFIX + 1;

/// The text of an expression, and how tightly it binds.
struct Text(String, usize);

impl Text {
    fn primary(text: String) -> Text {
        Text(text, POSTFIX)
    }

    fn call(callee: impl std::fmt::Display, arguments: &[String]) -> Text {
        Text::primary(format!("{callee}({})", arguments.join(", ")))
    }

    fn binary(lhs: Text, op: &str, rhs: Text) -> Text {
        let level = 1 + LEVELS.iter().take_while(|ops| ops.split(' ').all(|it| it != op)).count();
        Text(format!("{} {op} {}", lhs.at_least(level), rhs.at_least(level + 1)), level)
    }

    fn at_least(self, level: usize) -> String {
        if self.1 < level { format!("({})", self.0) } else { self.0 }
    }
}

impl Generator<'_, '_> {
    /// An expression that may stand as an argument, with at most `depth` levels of operators.
    pub(super) fn expr(&mut self, ty: &Ty, depth: usize) -> String {
        self.text_of(ty, depth).0
    }

    pub(super) fn constant(&mut self, ty: &Ty) -> String {
        self.is_constant = true;
        let text = self.expr(ty, 3);
        self.is_constant = false;
        text
    }

    /// Something of the type that can be assigned to.
    pub(super) fn place(&mut self, ty: &Ty, depth: usize) -> Option<String> {
        let variable = self.variable(|it| it.access == Access::Writable && it.ty.holds(ty))?;
        Some(self.select(variable.name, &variable.ty, ty, depth))
    }

    pub(super) fn call(&mut self, function: &Function, depth: usize) -> Option<String> {
        let mut arguments = Vec::new();
        for (at, ty) in function.parameters.iter().enumerate() {
            let is_output = function.has_output && at + 1 == function.parameters.len();
            arguments.push(if is_output { self.place(ty, depth)? } else { self.expr(ty, depth) });
        }
        Some(Text::call(&function.name, &arguments).0)
    }

    fn text_of(&mut self, ty: &Ty, depth: usize) -> Text {
        let below = depth.saturating_sub(1);
        let made = match self.below(if depth == 0 { 3 } else { 16 }) {
            0 => None,
            1..=4 => self.read(ty, below),
            5..=7 => self.operation(ty, below),
            8 => self.prefix(ty, below),
            9 => Some(self.construct(ty, below)),
            10 | 11 => self.builtin(ty, below),
            12 => self.user_call(ty, below),
            13 if !matches!(ty, Ty::Array(..)) => {
                let condition = self.text_of(&Ty::BOOL, below).at_least(CONDITIONAL + 1);
                let (then, otherwise) = (self.expr(ty, below), self.expr(ty, below));
                Some(Text(format!("{condition} ? {then} : {otherwise}"), CONDITIONAL))
            }
            14 if !self.is_constant => self.effect(ty, below),
            _ => self
                .pick_any(&self.identities.clone())
                .map(|identity| Text::call(identity, &[self.expr(ty, below)])),
        };
        made.unwrap_or_else(|| self.plain(ty))
    }

    /// A literal, or a constructor of literals.
    fn plain(&mut self, ty: &Ty) -> Text {
        match ty {
            Ty::Vector(scalar, 1) => Text::primary(self.literal(*scalar).into()),
            Ty::Vector(scalar, _) => Text::call(ty, &[self.literal(*scalar).into()]),
            Ty::Matrix { .. } => Text::call(ty, &[self.literal(Scalar::Float).into()]),
            Ty::Struct(_) | Ty::Array(..) => self.construct(ty, 0),
        }
    }

    fn literal(&mut self, scalar: Scalar) -> &'static str {
        self.word(match scalar {
            Scalar::Float if self.since(120, 300) => "1.0 0.0 .5 2. 1e3 2.5E-3 1.5f 3.4e38 1e-40",
            Scalar::Float => "1.0 0.0 .5 2. 1e3 2.5E-3",
            Scalar::Int if self.is_modern() => "1 0 2 7 017 0x1F 2147483647 0x80000000",
            Scalar::Int => "1 0 2 7 017 0x1F",
            Scalar::Bool => "true false",
            Scalar::Uint => "1u 0u 3U 0xFFu 4294967295u",
            Scalar::Double => "1.0lf 0.0lf .25LF 1e300lf",
        })
    }

    fn read(&mut self, ty: &Ty, depth: usize) -> Option<Text> {
        let is_constant = self.is_constant;
        let variable =
            self.variable(|it| (!is_constant || it.access == Access::Constant) && it.ty.holds(ty))?;
        Some(Text::primary(self.select(variable.name, &variable.ty, ty, depth)))
    }

    /// Adds to `base`, of the type `whole`, the selections that lead to `part`.
    fn select(&mut self, base: String, whole: &Ty, part: &Ty, depth: usize) -> String {
        let (step, ty) = match (whole, part) {
            _ if whole == part => return base,
            (Ty::Vector(_, size), Ty::Vector(_, fewer)) => {
                let mut letters: Vec<_> = self.word("xyzw rgba stpq").chars().take(*size).collect();
                let swizzle: String =
                    (0..*fewer).map(|taken| letters.remove(self.below(size - taken))).collect();
                return format!("{base}.{swizzle}");
            }
            (Ty::Vector(..), _) => return base,
            (Ty::Matrix { columns, rows }, _) => {
                (self.index(*columns, depth), Ty::Vector(Scalar::Float, *rows))
            }
            (Ty::Array(element, length), _) => (self.index(*length, depth), Ty::clone(element)),
            (Ty::Struct(definition), _) => {
                let members = definition.members.iter().filter(|(_, ty)| ty.holds(part));
                let (name, ty) = self.pick(&members.collect::<Vec<_>>());
                (format!(".{name}"), ty.clone())
            }
        };
        self.select(base + &step, &ty, part, depth)
    }

    fn index(&mut self, length: usize, depth: usize) -> String {
        if depth > 0 && self.is_modern() && self.one_in(3) {
            // An index that turns out to be constant has to be in range.
            format!("[clamp({}, 0, {})]", self.expr(&Ty::INT, depth - 1), length - 1)
        } else {
            format!("[{}]", self.below(length))
        }
    }

    fn construct(&mut self, ty: &Ty, depth: usize) -> Text {
        let mut parts = Vec::new();
        match ty {
            Ty::Vector(_, size) => {
                let mut left = *size;
                while left > 0 {
                    let taken = 1 + self.below(left);
                    parts.push(Ty::Vector(self.scalar(), taken));
                    left -= taken;
                }
            }
            Ty::Matrix { columns, rows } if self.since(120, 300) && self.one_in(3) => {
                parts.push(Ty::Matrix { columns: self.side(*columns), rows: self.side(*rows) });
            }
            Ty::Matrix { columns, rows } => {
                parts.resize(*columns, Ty::Vector(Scalar::Float, *rows))
            }
            Ty::Struct(definition) => {
                parts.extend(definition.members.iter().map(|it| it.1.clone()))
            }
            Ty::Array(element, length) => parts.resize(*length, Ty::clone(element)),
        }
        Text::call(ty, &parts.iter().map(|part| self.expr(part, depth)).collect::<Vec<_>>())
    }

    fn prefix(&mut self, ty: &Ty, depth: usize) -> Option<Text> {
        let op = self.word(match ty {
            Ty::Vector(Scalar::Bool, 1) => "!",
            Ty::Vector(Scalar::Bool, _) | Ty::Struct(_) | Ty::Array(..) => return None,
            Ty::Vector(Scalar::Int | Scalar::Uint, _) if self.is_modern() => "- + ~",
            _ => "- +",
        });
        Some(Text(format!("{op} {}", self.text_of(ty, depth).at_least(PREFIX)), PREFIX))
    }

    fn operation(&mut self, ty: &Ty, depth: usize) -> Option<Text> {
        let same = |ops| (ty.clone(), ops, ty.clone());
        let (lhs, ops, rhs) = match (ty, self.below(4)) {
            (Ty::Vector(Scalar::Bool, 1), 0) => same("&& || ^^"),
            (Ty::Vector(Scalar::Bool, 1), 1) => {
                let operand = self.ty();
                (operand.clone(), "== !=", operand)
            }
            (Ty::Vector(Scalar::Bool, 1), _) => {
                let operand = self.pick(&[Ty::FLOAT, Ty::INT]);
                (operand.clone(), "< > <= >=", operand)
            }
            (Ty::Vector(Scalar::Bool, _) | Ty::Struct(_) | Ty::Array(..), _) => return None,
            (Ty::Vector(Scalar::Int | Scalar::Uint, _), 1) if self.is_modern() => {
                same("% & | ^ << >>")
            }
            (&Ty::Vector(Scalar::Float, rows @ 2..), 1) => {
                let columns = self.side(rows);
                (Ty::Matrix { columns, rows }, "*", Ty::Vector(Scalar::Float, columns))
            }
            (Ty::Vector(Scalar::Float, _), 2) if self.since_desktop(120) => {
                (Ty::INT, "+ - * /", ty.clone())
            }
            (Ty::Vector(scalar, _), 3) => (ty.clone(), "+ - * /", Ty::Vector(*scalar, 1)),
            (Ty::Vector(..), _) => same("+ - * /"),
            (Ty::Matrix { .. }, 0) => same("+ - /"),
            (Ty::Matrix { .. }, 1) => (Ty::FLOAT, "+ - * /", ty.clone()),
            (&Ty::Matrix { columns, rows }, _) => {
                let inner = self.side(rows);
                (Ty::Matrix { columns: inner, rows }, "*", Ty::Matrix { columns, rows: inner })
            }
        };
        Some(Text::binary(self.text_of(&lhs, depth), self.word(ops), self.text_of(&rhs, depth)))
    }

    fn builtin(&mut self, ty: &Ty, depth: usize) -> Option<Text> {
        if self.is_constant && !self.since(120, 100) {
            return None;
        }
        let (vector, is_modern) = (2 + self.below(3), self.is_modern());
        let floats = |size| Ty::Vector(Scalar::Float, size);
        let (names, operand, count) = match (ty, self.below(6)) {
            (Ty::Vector(Scalar::Float, 4), 5) if !self.is_constant => {
                let sampler = self.pick_any(&self.samplers.clone())?;
                let name = if is_modern { "texture" } else { "texture2D" };
                return Some(Text::call(name, &[sampler, self.expr(&floats(2), depth)]));
            }
            (Ty::Vector(Scalar::Float, 1), 4) => ("length", floats(vector), 1),
            (Ty::Vector(Scalar::Float, 1), 5) => ("dot distance", floats(vector), 2),
            (Ty::Vector(Scalar::Float, 3), 5) => ("cross", ty.clone(), 2),
            (Ty::Vector(Scalar::Float, _), 0) => ("sin cos exp log sqrt abs floor", ty.clone(), 1),
            (Ty::Vector(Scalar::Float, _), 1) => ("min max mod pow step reflect", ty.clone(), 2),
            (Ty::Vector(Scalar::Float, _), 2) => ("mix clamp smoothstep", ty.clone(), 3),
            (Ty::Vector(Scalar::Float, _), _) => ("sign fract normalize atan", ty.clone(), 1),
            (Ty::Vector(Scalar::Double, _), _) => ("abs floor sqrt trunc", ty.clone(), 1),
            (Ty::Vector(Scalar::Int, size), 0) if self.since(330, 300) => {
                ("floatBitsToInt", floats(*size), 1)
            }
            (Ty::Vector(Scalar::Int, 1), 1) if self.since(120, 300) && !self.is_constant => {
                let array = self.variable(|it| matches!(it.ty, Ty::Array(..)))?;
                return Some(Text::primary(format!("{}.length()", array.name)));
            }
            (Ty::Vector(Scalar::Int, _), 2) if is_modern => ("abs sign", ty.clone(), 1),
            (Ty::Vector(Scalar::Int | Scalar::Uint, _), _) if is_modern => {
                ("min max", ty.clone(), 2)
            }
            (Ty::Vector(Scalar::Bool, 1), _) => ("any all", Ty::Vector(Scalar::Bool, vector), 1),
            (Ty::Vector(Scalar::Bool, _), 0) => ("not", ty.clone(), 1),
            (Ty::Vector(Scalar::Bool, size), _) => ("lessThan equal greaterThan", floats(*size), 2),
            (&Ty::Matrix { columns, rows }, 0..3) if self.since(120, 300) => {
                ("transpose", Ty::Matrix { columns: rows, rows: columns }, 1)
            }
            (Ty::Matrix { columns, rows }, 3) if columns == rows && self.since(140, 300) => {
                ("inverse", ty.clone(), 1)
            }
            (Ty::Matrix { .. }, _) => ("matrixCompMult", ty.clone(), 2),
            _ => return None,
        };
        let arguments: Vec<_> = (0..count).map(|_| self.expr(&operand, depth)).collect();
        Some(Text::call(self.word(names), &arguments))
    }

    fn user_call(&mut self, ty: &Ty, depth: usize) -> Option<Text> {
        let fits = |function: &&Function| !self.is_constant && function.result.as_ref() == Some(ty);
        let function =
            self.pick_any(&self.functions.iter().filter(fits).cloned().collect::<Vec<_>>());
        self.call(&function?, depth).map(Text::primary)
    }

    /// An assignment, an increment or a sequence.
    fn effect(&mut self, ty: &Ty, depth: usize) -> Option<Text> {
        let assignment = self.assignment(ty, depth)?;
        Some(Text::primary(match matches!(ty, Ty::Vector(..)) && self.one_in(3) {
            true => format!("({assignment}, {})", self.expr(ty, depth)),
            false => format!("({assignment})"),
        }))
    }

    pub(super) fn assignment(&mut self, ty: &Ty, depth: usize) -> Option<String> {
        let place = self.place(ty, depth)?;
        let op = self.word(match ty {
            Ty::Vector(Scalar::Bool, _) | Ty::Struct(_) | Ty::Array(..) => "=",
            Ty::Vector(Scalar::Int | Scalar::Uint, _) if self.is_modern() => {
                "= += -= *= /= ++ -- %= &= |= ^= <<= >>="
            }
            Ty::Vector(..) => "= += -= *= /= ++ --",
            Ty::Matrix { .. } => "= += -=",
        });
        Some(match op {
            "++" | "--" if self.one_in(2) => format!("{op}{place}"),
            "++" | "--" => format!("{place}{op}"),
            _ => format!("{place} {op} {}", self.expr(ty, depth)),
        })
    }
}

//! Finds the cycles of a call graph (GLSL 4.60, section 6.1.1).

use std::hash::Hash;

use glsl_front_source::hash::HashMap;

#[derive(Clone, Copy)]
enum Visit {
    /// It is on the path, at this depth.
    Open(usize),
    Done,
}

/// Hands `found` each call that closes a cycle, with the functions of that cycle from the callee to the caller.
///
/// A function is the callee of one such call at most. The search has a stack of its own, as chains of calls have any length.
pub fn find_cycles<Function, Call, Calls>(
    functions: impl Iterator<Item = Function>,
    calls_from: impl Fn(Function) -> Calls,
    mut found: impl FnMut(Call, &[Function]),
) where
    Function: Copy + Eq + Hash,
    Calls: Iterator<Item = (Call, Function)>,
{
    let mut visits = HashMap::default();
    for start in functions {
        if visits.contains_key(&start) {
            continue;
        }
        visits.insert(start, Visit::Open(0));
        let (mut path, mut unseen_calls) = (vec![start], vec![calls_from(start)]);
        while let Some(calls) = unseen_calls.last_mut() {
            let Some((call, callee)) = calls.next() else {
                visits.extend(path.pop().map(|caller| (caller, Visit::Done)));
                unseen_calls.pop();
                continue;
            };
            match visits.get(&callee) {
                None => {
                    visits.insert(callee, Visit::Open(path.len()));
                    path.push(callee);
                    unseen_calls.push(calls_from(callee));
                }
                Some(&Visit::Open(depth)) => {
                    found(call, &path[depth..]);
                    visits.insert(callee, Visit::Done);
                }
                Some(Visit::Done) => {}
            }
        }
    }
}

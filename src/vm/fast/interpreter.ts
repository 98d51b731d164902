import type { Table } from "../dialect/table.ts";
import { type Closure, type Instruction, NIL, type Prototype, type Slot, type State, Tag } from "../fengari.ts";
import { copy, enterCall, leaveCall, tailCall } from "./calls.ts";
import { getField, isStillAbsent, setField } from "./fields.ts";

/** Lua 5.3's opcodes. They must compile to literals, or the switch below is not a jump table. */
enum Op {
  move = 0,
  loadConstant = 1,
  loadBoolean = 3,
  loadNil = 4,
  getUpvalue = 5,
  getGlobal = 6,
  getField = 7,
  setGlobal = 8,
  setUpvalue = 9,
  setField = 10,
  self = 12,
  add = 13,
  subtract = 14,
  multiply = 15,
  modulo = 16,
  divide = 18,
  not = 27,
  jump = 30,
  equal = 31,
  less = 32,
  lessOrEqual = 33,
  test = 34,
  testAndSet = 35,
  call = 36,
  tailCall = 37,
  return = 38,
  forLoop = 39,
}

/** From here up, an operand names a constant and not a register. */
const CONSTANT = 256;

/**
 * A second, smaller interpreter in front of Fengari's, whose own loop is too large for JavaScript engines to optimize soon.
 * It runs the simple cases of the common instructions, which is nearly all that a tick does. In the switch, `continue`
 * means that the instruction is done, and `break` leaves it to Fengari, which runs that one and calls this again.
 *
 * @returns True if the function that JavaScript called has returned.
 */
export function runFastPath(L: State): boolean {
  const { stack } = L;
  const { meter } = L.l_G;
  frames: for (;;) {
    const frame = L.ci;
    const { p: prototype, upvals } = (frame.func as Slot).value as Closure;
    const { code, k: constants } = prototype;
    const base = frame.l_base;
    let pc = frame.l_savedpc;
    let budget = meter.left;

    for (; budget > 0; budget--) {
      const instruction = code[pc++] as Instruction;
      const a = stack[base + instruction.A] as Slot;
      switch (instruction.opcode) {
        case Op.move:
          copy(stack[base + instruction.B], a);
          continue;
        case Op.loadConstant:
          copy(constants[instruction.Bx], a);
          continue;
        case Op.getUpvalue:
          copy(upvals[instruction.B], a);
          continue;
        case Op.setUpvalue:
          copy(a, upvals[instruction.B]);
          continue;
        case Op.loadNil:
          for (let more = 0; more <= instruction.B; more++) copy(NIL, stack[base + instruction.A + more]);
          continue;
        case Op.loadBoolean:
          a.value = instruction.B !== 0;
          a.type = Tag.boolean;
          if (instruction.C !== 0) pc++;
          continue;
        case Op.not:
          a.value = isFalse(stack[base + instruction.B] as Slot);
          a.type = Tag.boolean;
          continue;
        case Op.getGlobal:
        case Op.getField:
        case Op.self: {
          const { opcode, B, C, slot } = instruction;
          const owner = (opcode === Op.getGlobal ? upvals[B] : stack[base + B]) as Slot;
          if (
            opcode !== Op.self &&
            slot !== null &&
            owner.value === instruction.table &&
            (slot.type !== Tag.nil || isStillAbsent(instruction))
          ) {
            a.type = slot.type;
            a.value = slot.value;
            continue;
          }
          // Copying `self` could overwrite a key that is in a register, and Fengari may still need that key.
          if (opcode === Op.self && C < CONSTANT) break;
          if (opcode === Op.self) copy(owner, stack[base + instruction.A + 1]);
          if (getField(owner, operand(C, constants, stack, base), a, instruction, C >= CONSTANT)) continue;
          break;
        }
        case Op.setGlobal:
        case Op.setField: {
          const { opcode, A, B, C } = instruction;
          const owner = opcode === Op.setGlobal ? (upvals[A] as Slot) : a;
          const key = operand(B, constants, stack, base);
          if (setField(owner, key, operand(C, constants, stack, base), instruction, B >= CONSTANT)) continue;
          break;
        }
        case Op.add:
        case Op.subtract:
        case Op.multiply:
        case Op.divide:
        case Op.modulo: {
          const left = operand(instruction.B, constants, stack, base);
          const right = operand(instruction.C, constants, stack, base);
          if (left.type !== Tag.number || right.type !== Tag.number) break;
          a.value = calculate(instruction.opcode, left.value as number, right.value as number);
          a.type = Tag.number;
          continue;
        }
        case Op.equal:
        case Op.less:
        case Op.lessOrEqual: {
          const { opcode, A, B, C } = instruction;
          const holds = compare(opcode, operand(B, constants, stack, base), operand(C, constants, stack, base));
          if (holds === undefined) break;
          pc = holds === (A !== 0) ? jumpAt(code, pc) : pc + 1;
          continue;
        }
        case Op.test:
          pc = isFalse(a) === (instruction.C !== 0) ? pc + 1 : jumpAt(code, pc);
          continue;
        case Op.testAndSet:
          if (isFalse(stack[base + instruction.B] as Slot) === (instruction.C !== 0)) pc++;
          else copy(stack[base + instruction.B], a);
          continue;
        case Op.jump:
          // A jump whose A is not 0 also closes upvalues.
          if (instruction.A !== 0) break;
          pc += instruction.sBx;
          continue;
        case Op.forLoop:
          if (stepLoop(stack, base + instruction.A)) pc += instruction.sBx;
          continue;
        case Op.call: {
          const { A, B, C } = instruction;
          frame.l_savedpc = pc;
          meter.left = budget - 1;
          if (B !== 0) L.top = base + A + B;
          if (enterCall(L, base + A, C - 1) && C !== 0) L.top = frame.top;
          continue frames;
        }
        case Op.tailCall: {
          const { A, B } = instruction;
          if (mayBeCaptured(prototype)) break;
          meter.left = --budget;
          if (B !== 0) L.top = base + A + B;
          if (tailCall(L, frame, base + A)) continue frames;
          break;
        }
        case Op.return: {
          const { A, B } = instruction;
          if (mayBeCaptured(prototype)) break;
          const count = B !== 0 ? B - 1 : L.top - base - A;
          meter.left = budget;
          if (leaveCall(L, frame, base + A, count)) return true;
          continue frames;
        }
      }
      pc--;
      break;
    }
    frame.l_savedpc = pc;
    meter.left = budget;
    return false;
  }
}

/** Whether inner functions may have captured its locals. Fengari must then close those upvalues when it ends. */
function mayBeCaptured({ p: inner }: Prototype): boolean {
  return inner.length > 0;
}

/** Every test is followed by a jump. This gives where that leads, or the jump itself if it has upvalues to close. */
function jumpAt(code: Instruction[], pc: number): number {
  const { A, sBx } = code[pc] as Instruction;
  return A === 0 ? pc + 1 + sBx : pc;
}

function operand(index: number, constants: Slot[], stack: Slot[], base: number): Slot {
  return (index >= CONSTANT ? constants[index - CONSTANT] : stack[base + index]) as Slot;
}

function isFalse({ type, value }: Slot): boolean {
  return type === Tag.nil || value === false;
}

function calculate(opcode: Op, left: number, right: number): number {
  if (opcode === Op.add) return left + right;
  if (opcode === Op.subtract) return left - right;
  if (opcode === Op.multiply) return left * right;
  return opcode === Op.divide ? left / right : left - Math.floor(left / right) * right;
}

/** Gives undefined where Fengari must decide: for strings, for a possible metamethod, and for an error. */
function compare(opcode: Op, left: Slot, right: Slot): boolean | undefined {
  const { type } = left;
  if (type === Tag.number && right.type === Tag.number) {
    const x = left.value as number;
    const y = right.value as number;
    return opcode === Op.equal ? x === y : opcode === Op.less ? x < y : x <= y;
  }
  if (opcode !== Op.equal) return undefined;
  if (type !== right.type) return false;
  if (type === Tag.nil || left.value === right.value) return true;
  if (type === Tag.boolean) return isFalse(left) === isFalse(right);
  return type === Tag.table && !(left.value as Table).metatable && !(right.value as Table).metatable
    ? false
    : undefined;
}

/** Steps a numeric `for`, whose index, limit, step and visible variable lie in a row. False if the loop is over. */
function stepLoop(stack: Slot[], at: number): boolean {
  const index = stack[at] as Slot;
  const limit = stack[at + 1]?.value as number;
  const step = stack[at + 2]?.value as number;
  const next = (index.value as number) + step;
  if (!(step > 0 ? next <= limit : limit <= next)) return false;
  index.value = next;
  copy(index, stack[at + 3]);
  return true;
}

// Control flow that depends on the data. Both sides of a branch are interpreted, each in a state of its own, and where
// they meet again each variable becomes a choice between its values.
(function () {
  'use strict';

  // A state is {path, assigned, value}. Its path lists the handles of the conditions that lead to it, negated for those
  // that fail. `assigned` maps variables to their values, and `value` is what an expression or a return has come to.
  return class Flow {
    constructor(values) {
      this.values = values;
      // Null after a jump, until another state takes over.
      this.state = { path: [], assigned: new Map() };
    }

    newVariable(initial) {
      return { initial, depth: this.state.path.length };
    }

    read(variable, state = this.state) {
      return state.assigned.has(variable) ? state.assigned.get(variable) : variable.initial;
    }

    write(variable, value) {
      this.state.assigned.set(variable, value);
    }

    // The states in which a value is true and in which it is false. Either may be null.
    split(value) {
      const { state } = this;
      let test = this.values.truth(value);
      if (this.values.isLane(test)) {
        const outcome = this.values.ask('outcome', test.handle, ...state.path);
        if (outcome < 0) {
          return [test.handle, -test.handle].map((decision) => ({
            path: [...state.path, decision],
            assigned: new Map(state.assigned),
          }));
        }
        test = outcome > 0;
      }
      return test ? [state, null] : [null, state];
    }

    // Runs either action or both, and gives the choice between their values.
    branch(value, whereTrue, whereFalse) {
      const [yes, no] = this.split(value);
      return this.join([this.run(yes, whereTrue), this.run(no, whereFalse)]);
    }

    run(state, action) {
      this.state = state;
      const value = state && action();
      return this.leave(value);
    }

    // Ends the current state, and gives it for a later join.
    leave(value) {
      const { state } = this;
      this.state = null;
      return state && { ...state, value };
    }

    // Goes on from where these states meet, and gives their value.
    join(states) {
      const live = states.filter(Boolean);
      this.state = live.length === 0 ? null : this.joined(live);
      return this.state ? this.state.value : undefined;
    }

    // Their paths are known to be the same up to `from`.
    joined(states, from = 0) {
      if (states.length === 1) {
        return states[0];
      }
      const [{ path }] = states;
      let shared = from;
      while (shared < path.length && states.every((state) => state.path[shared] === path[shared])) {
        shared++;
      }
      const decision = path[shared];
      const isFork = states.every((state) => Math.abs(state.path[shared]) === Math.abs(decision));
      const isFirstSide = (state, i) => (isFork ? state.path[shared] > 0 : i === 0);
      const a = this.joined(states.filter(isFirstSide), shared);
      const b = this.joined(states.filter((state, i) => !isFirstSide(state, i)), shared);
      const test = this.all(isFork ? [Math.abs(decision)] : path.slice(shared));

      const assigned = new Map();
      for (const variable of new Set([...a.assigned.keys(), ...b.assigned.keys()])) {
        // One that was declared on either side has gone out of scope.
        if (variable.depth <= shared) {
          assigned.set(variable, this.values.choose(test, this.read(variable, a), this.read(variable, b)));
        }
      }
      const [restOfA, restOfB] = [a, b].map((state) => state.path.slice(isFork ? shared + 1 : shared));
      const isWhole = isFork && restOfA.length === 0 && restOfB.length === 0;
      const rest = isWhole ? [] : [this.values.choose(test, this.all(restOfA), this.all(restOfB)).handle];
      return { path: [...path.slice(0, shared), ...rest], assigned, value: this.values.choose(test, a.value, b.value) };
    }

    // Where all of these decisions hold.
    all(decisions) {
      const { values } = this;
      const tests = decisions.map((decision) => {
        const test = values.lane(Math.abs(decision), 'boolean');
        return decision > 0 ? test : values.unary('!', test);
      });
      return tests.length === 0 || tests.reduce((x, y) => values.apply('and', [x, y], 'boolean'));
    }
  };
})();

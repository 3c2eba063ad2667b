/**
 * Keeps what is costly to make for as long as each update still asks for it.
 * @template T
 */
export class Cache {
  /** @type {Map<string, T>} */
  #now = new Map();
  /** @type {Map<string, T>} */
  #before = new Map();
  #free;

  /** @param {(value: T) => void} free */
  constructor(free) {
    this.#free = free;
  }

  /**
   * @param {string} key
   * @param {() => T} make
   */
  get(key, make) {
    const value = this.#now.get(key) ?? this.#before.get(key) ?? make();
    this.#before.delete(key);
    this.#now.set(key, value);
    return value;
  }

  /** Frees what was not asked for since the last sweep. */
  sweep() {
    for (const value of this.#before.values()) this.#free(value);
    this.#before = this.#now;
    this.#now = new Map();
  }
}

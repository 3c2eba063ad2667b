import assert from "node:assert/strict";
import { it } from "node:test";
import { readLcov } from "../../src/tests/lcov";

it("the records of one file add up", () => {
  const record = (runs: number) =>
    `SF:C:/a, b/x.js\r\nFN:2,pay, twice\r\nFNDA:${runs},pay, twice\r\nDA:3,${runs}\r\nDA:4,0\r\nLF:2\r\nend_of_record\r\n`;
  assert.deepEqual(
    readLcov(record(1) + record(2)),
    new Map([
      [
        "C:/a, b/x.js",
        {
          lines: new Map([
            [3, 3],
            [4, 0],
          ]),
          functions: new Map([["pay, twice", { line: 2, runs: 3 }]]),
        },
      ],
    ]),
  );
});

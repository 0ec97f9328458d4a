import { expect, test } from '@jest/globals';
import { BadRequestException } from '@nestjs/common';
import { toProblem } from 'twotrack/http';

test.each([
  [new BadRequestException(['name is short', 'age is missing']), 'name is short; age is missing'],
  [new BadRequestException('name is short'), 'name is short'],
  [new BadRequestException(), 'Bad Request'],
])("the problem for Nest's own exception keeps its messages (%#)", (exception, detail) => {
  expect(toProblem(exception).body).toMatchObject({ status: 400, code: 'BadRequest', detail });
});

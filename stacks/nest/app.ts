// Compiled as CommonJS by nest.spec.ts. It serves on the platform that it is given, and prints its URL.
import {
  Catch,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Header,
  HttpCode,
  HttpException,
  Logger,
  Module,
  NotFoundException,
  Param,
  Post,
  StreamableFile,
  UseFilters,
  UseGuards,
  UseInterceptors,
  type CallHandler,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Exclude } from 'class-transformer';
import { map, of } from 'rxjs';
import {
  AsyncResult,
  Fault,
  ForbiddenError,
  Maybe,
  NotFoundError,
  RateLimitError,
  Result,
  UnexpectedError,
  ValidationError,
} from 'twotrack';
import { ResultInterceptor } from 'twotrack/nest';
import { Operation } from 'twotrack/operation';

class User {
  name = 'Ada';
  @Exclude() password = 'secret';
}

const find = (id: string) =>
  Result.okIf(id === '7', new User(), new NotFoundError('No user', { meta: { sql: 'secret' } }));
const fail = (error: Error) => () => {
  throw error;
};
const wrapping = {
  intercept: (_: unknown, next: CallHandler<unknown>) =>
    next.handle().pipe(map((data) => ({ data }))),
};
const reported: string[] = [];

@Catch(Fault, HttpException)
class AllProblems extends ResultInterceptor {}

@Controller()
@UseInterceptors(ClassSerializerInterceptor)
class Routes {
  @Get('sync/:id') sync(@Param('id') id: string) {
    return find(id);
  }
  @Get('async/:id') async(@Param('id') id: string) {
    return AsyncResult.from(find(id));
  }
  @Get('observed/:id') observed(@Param('id') id: string) {
    return of(find(id));
  }
  @Get('wrapped/:id') @UseInterceptors(wrapping) wrapped(@Param('id') id: string) {
    return find(id).map(({ name }) => name);
  }
  @Get('direct') direct() {
    return { isErr: this.sync('8').isErr };
  }
  @Post('created') created() {
    return Result.ok({ id: 1 });
  }
  @Post('accepted') @HttpCode(202) accepted() {
    return Result.ok({ id: 1 });
  }
  @Get('plain') plain() {
    return { error: 'data' };
  }
  @Get('maybe') maybe() {
    return Result.ok(Maybe.some({ id: 1 }));
  }
  @Get('file') file() {
    return Result.ok(new StreamableFile(Buffer.from('abc')));
  }
  @Get('inside') inside() {
    return Result.ok({ failed: [new UnexpectedError('secret')] });
  }
  @Get('nested') nested() {
    return Result.ok(find('8'));
  }
  @Get('operation') operation() {
    return Operation.start().withError(ValidationError.fromFields({ name: ['is required'] }));
  }
  @Get('limited') limited() {
    return Result.err(new RateLimitError('Slow down', { retryAfter: 3 }));
  }
  @Get('broken')
  @Header('content-type', 'text/csv')
  @Header('cache-control', 'max-age=600')
  broken() {
    return Result.err(new UnexpectedError('secret'));
  }
  @Get('own') own() {
    throw new NotFoundException('Its own');
  }
  @Get('own-err') ownErr() {
    return Result.err(new NotFoundException('Its own'));
  }
  @Get('caught/own') @UseFilters(AllProblems) caughtOwn() {
    throw new NotFoundException('Its own');
  }
  @Get('caught/err') @UseFilters(AllProblems) caughtErr() {
    return find('8');
  }
  @Get('guarded') @UseGuards({ canActivate: fail(new ForbiddenError('Keep out')) }) guarded() {
    return Result.ok();
  }
  @Get('piped/:id') piped(
    @Param('id', { transform: fail(new ValidationError('Not an id')) }) id: string,
  ) {
    return id;
  }
  @Get('reported') reported() {
    return reported;
  }
}

@Module({ controllers: [Routes] })
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- that is what a module is
class App {}

async function main() {
  const adapter = process.argv[2] === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
  Logger.overrideLogger(false);
  const app = await NestFactory.create(App, adapter);
  const results = new ResultInterceptor({ onError: (error) => reported.push(String(error)) });
  app.useGlobalInterceptors(results).useGlobalFilters(results);
  await app.listen(0, '127.0.0.1');
  console.log(await app.getUrl());
}

void main();

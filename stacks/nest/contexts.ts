// Compiled as CommonJS by contexts.spec.ts. It serves the same handlers in several apps, and prints their addresses.
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import {
  Catch,
  Controller,
  Get,
  HttpException,
  Logger,
  Module,
  NotFoundException,
  Param,
  Sse,
  UseGuards,
  type ModuleMetadata,
} from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, NestFactory } from '@nestjs/core';
import { EventPattern, MessagePattern, RpcException, Transport } from '@nestjs/microservices';
import { SubscribeMessage, WebSocketGateway, WsException } from '@nestjs/websockets';
import { concat, mergeMap, of, timer } from 'rxjs';
import { Fault } from 'twotrack';
import { ResultInterceptor } from 'twotrack/nest';
import { guardOf, run } from './cases.js';

const reported: string[] = [];
const messageGuard = guardOf((context) => context.switchToRpc().getData());

@Controller()
class Handlers {
  @Get('http/:name')
  @UseGuards(guardOf((context) => context.getArgByIndex<{ url: string }>(0).url.split('/')[2]))
  http(@Param('name') name: string) {
    return run(name, new NotFoundException('Its own'));
  }
  @Sse('events/:name') events(@Param('name') name: string) {
    const later = () => Promise.resolve(run(name, new NotFoundException('Its own')));
    return concat(of({ data: 'open' }), timer(5).pipe(mergeMap(later)));
  }
  @MessagePattern('run') @UseGuards(messageGuard) message(name: string) {
    return run(name, new RpcException({ reason: 'Its own' }));
  }
  @EventPattern('notify') @UseGuards(messageGuard) event(name: string) {
    return this.message(name);
  }
  @Get('reported') reported() {
    return reported.splice(0);
  }
}

@WebSocketGateway()
class Gateway {
  @SubscribeMessage('run')
  @UseGuards(guardOf((context) => context.switchToWs().getData()))
  message(_client: unknown, name: string) {
    return run(name, new WsException({ reason: 'Its own' }));
  }
}

@Module({ controllers: [Handlers], providers: [Gateway] })
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- that is what a module is
class App {}

@Catch(Fault, HttpException)
class AllProblems extends ResultInterceptor {}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function serve(metadata: ModuleMetadata, results?: ResultInterceptor) {
  const app = await NestFactory.create({ module: App, ...metadata });
  if (results) app.useGlobalInterceptors(results).useGlobalFilters(results);
  const port = await freePort();
  app.connectMicroservice(
    { transport: Transport.TCP, options: { host: '127.0.0.1', port } },
    { inheritAppConfig: true },
  );
  await app.startAllMicroservices();
  await app.listen(0, '127.0.0.1');
  return { origin: await app.getUrl(), port };
}

async function main() {
  Logger.overrideLogger(false);
  const imports = process.argv[2] === 'graphql' ? [(await import('./graphql.js')).Graph] : [];
  const onError = (error: unknown) => reported.push(String(error));
  const useValue = new AllProblems({ onError });
  const providers = [APP_INTERCEPTOR, APP_FILTER].map((provide) => ({ provide, useValue }));
  const apps = {
    without: await serve({ imports }),
    exposing: await serve({ imports }, new ResultInterceptor({ exposeInternals: true, onError })),
    usual: await serve({ imports }, new ResultInterceptor({ onError })),
    allProblems: await serve({ imports, providers }),
  };
  console.log(JSON.stringify(apps));
}

void main();

// The GraphQL part of contexts.ts, which only Nest 11 loads.
import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { Module, UseGuards } from '@nestjs/common';
import { Args, GraphQLModule, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { GraphQLError } from 'graphql';
import { guardOf, run } from './cases.js';

const own = new GraphQLError('Its own', { extensions: { code: 'OWN' } });

@Resolver('Team')
class Teams {
  @Query()
  @UseGuards(guardOf((context) => context.getArgByIndex<{ name: string }>(1).name))
  user(@Args('name') name: string) {
    return run(name, own);
  }
  @Query() team() {
    return {};
  }
  @ResolveField() member(@Args('name') name: string) {
    return run(name, own);
  }
  // Nest calls a field resolver without parameters directly.
  @ResolveField() owner() {
    return run('err', own);
  }
}

@Module({
  imports: [
    GraphQLModule.forRoot<ApolloDriverConfig>({
      driver: ApolloDriver,
      playground: false,
      includeStacktraceInErrorResponses: false,
      typeDefs: `
        type User { id: ID }
        type Team { member(name: String): User, owner: User }
        type Query { user(name: String): User, team: Team }`,
    }),
  ],
  providers: [Teams],
})
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- that is what a module is
export class Graph {}

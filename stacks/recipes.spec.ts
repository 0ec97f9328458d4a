import { testBlocks } from '../spec/docs/test-blocks.js';
import { recipes, stackProject } from './project.js';

testBlocks(await recipes('stack'), stackProject, { experimentalDecorators: true });

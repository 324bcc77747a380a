import { buildProduct } from './lib/product.mjs';
import { buildTools, setUp } from './lib/setup.mjs';

setUp(buildTools);
await buildProduct();

import type { SwaggerCustomOptions } from '@nestjs/swagger';

// A list has some thirty parameters and a write nine errors, so rows are tight and "Execute" stays in sight.
const customCss = `
  .swagger-ui .topbar { display: none }
  .swagger-ui .info { margin: 28px 0 0 }
  .swagger-ui .scheme-container { margin: 0; padding: 0; background: none; box-shadow: none }
  .swagger-ui .opblock { margin-bottom: 6px }
  .swagger-ui .parameter__in, .swagger-ui .parameter__type, .swagger-ui .response-controls { display: none }
  .swagger-ui table.parameters tbody tr td { padding: 4px 0; vertical-align: middle }
  .swagger-ui .parameters-col_description p { margin: 0 0 2px }
  .swagger-ui .execute-wrapper, .swagger-ui .opblock-body > .btn-group { position: sticky; bottom: 0 }
  .swagger-ui .response:not([data-code^='2']) .model-example { display: none }
`;

export const swaggerUiOptions: SwaggerCustomOptions = {
  customSiteTitle: 'Example blog',
  customCss,
  // Opens on the list of tags, and leaves out the long list of schemas.
  swaggerOptions: { docExpansion: 'none', defaultModelsExpandDepth: -1 },
};

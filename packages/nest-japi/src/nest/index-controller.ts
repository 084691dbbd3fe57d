import { Controller, Get, Inject, Req, Res, type Type, UseFilters } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { formatMediaType } from '../document/media-type.js';
import { checkAccept } from '../document/negotiation.js';
import { JSON_API_VERSION, type JsonApiObject } from '../document/types.js';
import { API, type Api } from '../resource/api.js';
import { appliedBy, withApplied } from '../resource/applied.js';
import { isEnabled } from '../schema/resource-type.js';
import { encodeStrays } from './admission.js';
import { ErrorDocumentFilter } from './error-filter.js';
import { answerAs, type HttpRequest, type HttpResponse, rememberResponse, targetOf, varyOnAccept } from './http.js';

/** A class for each app, because its path is kept on the class. */
export function indexController(): Type {
  @Controller()
  @UseFilters(new ErrorDocumentFilter())
  @ApiExcludeController()
  class JsonApiIndex {
    constructor(@Inject(API) private readonly api: Api) {}

    @Get()
    async index(@Req() request: HttpRequest, @Res({ passthrough: true }) response: HttpResponse): Promise<object> {
      const { api } = this;
      const { baseUrl, extensions } = api.settings;
      checkAccept(request.headers.accept, extensions);
      rememberResponse(request, response);
      const collections: { type: string; href: string }[] = [];
      for (const type of api.types.filter((each) => isEnabled(each, 'getAll'))) {
        const path = api.pathOf(type, request);
        const isListed = path !== undefined && !(api.isGuarded(type) && (await api.guard(type, 'getAll', request)));
        if (isListed) collections.push({ type: type.name, href: baseUrl + path });
      }
      const links = { self: baseUrl + encodeStrays(targetOf(request).path) };
      const jsonapi: JsonApiObject = { version: JSON_API_VERSION };
      const document = withApplied({ jsonapi, links, meta: { collections } }, appliedBy(request, api.settings));
      varyOnAccept(response);
      answerAs(response, formatMediaType(document.jsonapi));
      return document;
    }
  }
  return JsonApiIndex;
}

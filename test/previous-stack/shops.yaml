jsonapiType: shops
entity: Shop
attributes:
  name: { type: string, minLength: 2 }
  motto: { type: string, nullable: true }
relationships:
  currency: { schema: currencies, dataKey: currencyCode }
  tills: { schema: tills, many: true }

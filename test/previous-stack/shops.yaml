jsonapiType: shops
entity: Shop
attributes:
  name: { type: string, minLength: 2 }
relationships:
  currency: { schema: currencies, dataKey: currencyCode }
  tills: { schema: tills, many: true }

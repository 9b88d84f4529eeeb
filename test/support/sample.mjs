/** The World and the files for which every example of the vocabulary holds. */
export const SAMPLE = {
  world: `{ user: { id: 7 }, giftBox: { nth() {}, count: () => 1, evaluateAll: () => '[{ "text": "Gift", "visible": true, "enabled": true, "checked": true }]' },
    response: { status: 200, headers: { 'content-type': 'application/json' }, body: { id: '0b9e6c1e-52c7-4f0b-9a53-7d0c6a1f2e34', total: 42 } },
    saved: [{ sku: 'B2', price: 12 }, { sku: 'A1', price: 30 }], order: {
    id: '0b9e6c1e-52c7-4f0b-9a53-7d0c6a1f2e34', state: 'paid', total: 42, coupon: null, isGift: true, isLate: false, owner: 7,
    created: new Date().toISOString(), due: '2999-01-01', email: 'ann@example.com', link: 'https://example.com/o/1',
    notes: [], tags: ['new', 'gift'], items: [{ sku: 'A1', price: 30, quantity: 2 }, { sku: 'B2', price: 12, quantity: 1 }] } }`,
  files: {
    'expected/order.json': '{ "id": (is a uuid), "total": 42 }',
    'items.csv': 'sku,price\nB2,12.00\nA1,30.00\n',
    'export.csv': 'sku,price\nA1,30.00\nB2,12.00\n',
    'openapi.yaml': `openapi: 3.0.3
paths:
  /orders/{id}:
    get:
      responses:
        200:
          content:
            application/json: { schema: { $ref: '#/components/schemas/Order' } }
components:
  schemas:
    Order:
      type: object
      required: [id, total]
      properties:
        id: { type: string, format: uuid }
        total: { type: number, minimum: 0, exclusiveMinimum: true, multipleOf: 0.01 }
        coupon: { nullable: true, allOf: [{ $ref: '#/components/schemas/Coupon' }] }
        state: { enum: [paid, sent] }
        items: { type: array, items: { $ref: 'parts/item.json' } }
    Coupon: { type: string }
`,
    'parts/item.json':
      '{ "type": "object", "required": ["sku"], "properties": { "price": { "type": "integer" } } }',
  },
}

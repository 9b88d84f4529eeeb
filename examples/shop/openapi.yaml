openapi: 3.0.3
info: { title: The shop, version: '1' }
paths:
  /orders:
    post:
      responses:
        '201':
          description: The order that was created
          content:
            application/json:
              schema: { $ref: '#/components/schemas/NewOrder' }
components:
  schemas:
    NewOrder:
      type: object
      additionalProperties: false
      required: [id, createdAt, status, items]
      properties:
        id: { type: string, format: uuid }
        createdAt: { type: string, format: date-time }
        status: { enum: [open, paid] }
        coupon: { type: string, nullable: true }
        items: { type: array, minItems: 1, items: { $ref: '#/components/schemas/Item' } }
    Item:
      type: object
      required: [product, quantity]
      properties:
        product: { type: integer }
        quantity: { type: integer, minimum: 1 }

{{- include "tacit.check" . -}}
{{- $v := .Values -}}
{{- $hasCa := or $v.ca.existingConfigMap $v.ca.existingSecret -}}
{{- $hasProtocols := or $v.protocols.existingConfigMap $v.protocols.files -}}
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "tacit.name" . }}
  labels:
    {{- include "tacit.labels" . | nindent 4 }}
spec:
  {{- if not $v.autoscaling.enabled }}
  replicas: {{ $v.replicas }}
  {{- end }}
  strategy:
    {{- if eq (include "tacit.updateStrategy" .) "Recreate" }}
    type: Recreate
    {{- else }}
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
    {{- end }}
  selector:
    matchLabels:
      {{- include "tacit.selector" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- merge (include "tacit.selector" . | fromYaml) $v.podLabels (include "tacit.labels" . | fromYaml) | toYaml | nindent 8 }}
      annotations:
        checksum/protocols: {{ toJson $v.protocols.files | sha256sum | quote }}
        {{- with $v.podAnnotations }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
    spec:
      {{- include "tacit.podBasics" . | nindent 6 }}
      terminationGracePeriodSeconds: {{ $v.terminationGracePeriodSeconds }}
      {{- with $v.priorityClassName }}
      priorityClassName: {{ quote . }}
      {{- end }}
      {{- with $v.affinity }}
      affinity:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      topologySpreadConstraints:
        {{- if $v.topologySpreadConstraints }}
        {{- toYaml $v.topologySpreadConstraints | nindent 8 }}
        {{- else }}
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "tacit.selector" . | nindent 14 }}
        {{- end }}
      containers:
        - name: tacit
          image: {{ include "tacit.image" . | quote }}
          imagePullPolicy: {{ $v.image.pullPolicy }}
          args: [serve]
          env:
            {{- include "tacit.environment" . | trim | nindent 12 }}
          ports:
            - name: http
              containerPort: 8080
            - name: dicom
              containerPort: 11112
          {{- range $probe, $check := dict "startup" "started" "liveness" "live" "readiness" "ready" }}
          {{ $probe }}Probe:
            httpGet:
              path: /q/health/{{ $check }}
              port: http
            {{- get $v.probes $probe | toYaml | nindent 12 }}
          {{- end }}
          lifecycle:
            preStop:
              exec:
                command: [sleep, "5"]
          # A start that is refused then shows its sentence in kubectl describe.
          terminationMessagePolicy: FallbackToLogsOnError
          resources:
            {{- toYaml $v.resources | nindent 12 }}
          securityContext:
            {{- toYaml $v.securityContext | nindent 12 }}
          volumeMounts:
            - name: tmp
              mountPath: /tmp
            {{- range $name, $used := dict "ca" $hasCa "protocols" $hasProtocols "dicom-tls" $v.dicom.tls.existingSecret }}
            {{- if $used }}
            - name: {{ $name }}
              mountPath: /etc/tacit/{{ $name }}
              readOnly: true
            {{- end }}
            {{- end }}
            {{- if $v.watch.existingClaim }}
            - name: watch
              mountPath: /mnt/watch
              readOnly: true
              {{- with $v.watch.subPath }}
              subPath: {{ quote . }}
              {{- end }}
            {{- end }}
            {{- with $v.extraVolumeMounts }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
      volumes:
        - name: tmp
          emptyDir:
            sizeLimit: {{ $v.temporarySpace }}
        {{- if $hasCa }}
        - name: ca
          {{- if $v.ca.existingConfigMap }}
          configMap:
            name: {{ quote $v.ca.existingConfigMap }}
          {{- else }}
          secret:
            secretName: {{ quote $v.ca.existingSecret }}
          {{- end }}
            items:
              - key: {{ quote $v.ca.key }}
                path: ca.crt
        {{- end }}
        {{- if $hasProtocols }}
        - name: protocols
          configMap:
            name: {{ $v.protocols.existingConfigMap | default (printf "%s-protocols" (include "tacit.name" .)) | quote }}
        {{- end }}
        {{- with $v.dicom.tls.existingSecret }}
        - name: dicom-tls
          secret:
            secretName: {{ quote . }}
        {{- end }}
        {{- with $v.watch.existingClaim }}
        - name: watch
          persistentVolumeClaim:
            claimName: {{ quote . }}
            readOnly: true
        {{- end }}
        {{- with $v.extraVolumes }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
